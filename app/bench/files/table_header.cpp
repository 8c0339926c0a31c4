#include "app/bench/files/table_header.h"

#include "protocols/base/text.h"

#include <QRegularExpression>

namespace pinbench {
namespace {

constexpr qsizetype longestHeader = 80;

/// The header without what follows it in brackets or as a unit, and that.
std::pair<QString, QString> splitHeader(const QString &header)
{
    static const QRegularExpression form(
        uR"(^(.+?)\s*(?|[\[(]([^\])]*)[\])]|\s(?:in|en)\s+(\S+)|(?<!\+)/\s*(\S+)|(%)|\s([mkµ]?(?:V|A|s|Hz)))\z)"_s);
    static const QRegularExpression noUnit(uR"(±|\+/?-|\babs\b\.?|^\s*(?:in|en)\s)"_s);
    const QRegularExpressionMatch match = form.match(header.simplified());
    if (!match.hasMatch())
        return {header, QString()};
    return {match.captured(1), match.captured(2).remove(noUnit).trimmed()};
}

bool hasAnyOf(const QStringList &words, const QStringList &wanted)
{
    return std::ranges::any_of(words, [&wanted](const QString &word) { return wanted.contains(word); });
}

/// "Old IP", "DNS address", "Value (measured)".
bool isAboutSomethingElse(const QStringList &words)
{
    static const QStringList others =
        u"old current present previous factory measured actual alt alte aktuell aktuelle bisher bisherige werk ist gemessen ancien ancienne actuel actuelle usine mesure mesuree dns ntp plc sps api pc server serveur"_s
            .split(u' ');
    return hasAnyOf(words, others);
}

} // namespace

QStringList wordsOf(const QString &text)
{
    QString plain = withoutAccents(text.left(longestHeader)).toLower();
    for (QChar &character : plain) {
        if (!character.isLetterOrNumber())
            character = u' ';
    }
    return plain.split(u' ', Qt::SkipEmptyParts);
}

QString unitInHeader(const QString &header)
{
    return splitHeader(header.left(longestHeader)).second;
}

HeaderReader::HeaderReader(const TableKind &kind) : m_kind(kind)
{
    for (const TableColumn &column : kind.columns) {
        for (const QString &synonym : column.synonyms)
            m_meanings.insert(wordsOf(synonym).join(QString()), {&column, Claim::Synonym});
        const QStringList names = QStringList(column.name) + column.aliases;
        for (const QString &name : names)
            m_meanings.insert(wordsOf(name).join(QString()), {&column, Claim::Name});
    }
}

HeaderReader::Meaning HeaderReader::meaningOf(const QString &header) const
{
    static const QStringList newWords =
        u"new neu neue neuer planned soll geplant geplante nouveau nouvel nouvelle prevu prevue"_s.split(
            u' ');
    if (header.size() > longestHeader || header.front().isDigit())
        return {};
    QStringList words = wordsOf(header);
    Meaning meaning = m_meanings.value(words.join(QString()));
    if (meaning.column != nullptr && meaning.column->weight != TableColumn::Weight::Quantity)
        return meaning;
    if (meaning.column == nullptr && (words.size() < 2 || isAboutSomethingElse(words)))
        return {};
    if (meaning.column == nullptr &&
        words.removeIf([](const QString &word) { return newWords.contains(word); }) > 0)
        return {m_meanings.value(words.join(QString())).column, Claim::New};
    const std::pair<QString, QString> parts = splitHeader(header);
    if (meaning.column == nullptr)
        meaning = {m_meanings.value(wordsOf(parts.first).join(QString())).column, Claim::Synonym};
    if (meaning.column != nullptr && meaning.column->weight == TableColumn::Weight::Quantity)
        meaning.unit = parts.second;
    return meaning;
}

QList<const TableColumn *> HeaderReader::columnsIn(const SheetRow &row) const
{
    QList<const TableColumn *> columns;
    for (const SheetCell &cell : row.cells) {
        if (const TableColumn *column = meaningOf(cell.text).column;
            column != nullptr && !columns.contains(column))
            columns.append(column);
    }
    return columns;
}

qsizetype HeaderReader::namesIn(const SheetRow &row) const
{
    return columnsIn(row).size();
}

bool HeaderReader::isHeader(const SheetRow &row) const
{
    const QList<const TableColumn *> named = columnsIn(row);
    return named.size() >= 2 && std::ranges::all_of(m_kind.columns, [&named](const TableColumn &column) {
               return !column.required || named.contains(&column);
           });
}

QList<ColumnUse> HeaderReader::uses(const SheetRow &row) const
{
    QList<Meaning> meanings;
    QHash<const TableColumn *, Claim> best;
    for (const SheetCell &cell : row.cells) {
        const Meaning &meaning = meanings.emplaceBack(meaningOf(cell.text));
        best.insert(meaning.column, std::min(meaning.claim, best.value(meaning.column, Claim::Synonym)));
    }
    QList<ColumnUse> all;
    QList<const TableColumn *> taken;
    for (qsizetype index = 0; index < meanings.size(); ++index) {
        const Meaning &meaning = meanings.at(index);
        ColumnUse &use = all.emplaceBack(ColumnUse{row.cells.at(index).position, row.cells.at(index).text});
        if (meaning.column == nullptr) {
            use.mayMatter = !isAboutSomethingElse(wordsOf(use.header));
        } else if (meaning.claim != best.value(meaning.column) || taken.contains(meaning.column)) {
            use.rivalOf = meaning.column->name;
            use.mayMatter = meaning.column->weight >= TableColumn::Weight::Decisive &&
                            best.value(meaning.column) != Claim::New;
        } else {
            use.name = meaning.column->name;
            use.unit = meaning.unit;
            if (meaning.column->weight == TableColumn::Weight::Remark)
                taken.append(meaning.column);
        }
    }
    return all;
}

} // namespace pinbench
