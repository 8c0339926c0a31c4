#include "app/bench/table_reader.h"

#include "app/bench/table_writer.h"
#include "protocols/files/text_file.h"
#include "protocols/files/whole_file.h"
#include "protocols/link/text.h"

#include <QRegularExpression>

namespace pinbench {
namespace {

constexpr int mostRowsAboveHeader = 50;

/// Cuts text into rows of cells.
class RowCutter
{
public:
    RowCutter(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    [[nodiscard]] bool atEnd() const { return m_at >= m_text.size(); }
    /// Of the row that next() gave last.
    [[nodiscard]] qsizetype line() const { return m_rowLine; }

    /// Nothing if a quote is never closed.
    std::optional<QStringList> next()
    {
        m_rowLine = m_line;
        QStringList cells;
        for (bool more = true; more; ++m_at) {
            const std::optional<QString> cell = nextCell();
            if (!cell)
                return std::nullopt;
            cells.append(*cell);
            more = !atEnd() && m_text[m_at] == m_separator;
        }
        ++m_line;
        return cells;
    }

private:
    std::optional<QString> nextCell()
    {
        while (!atEnd() && m_text[m_at] == u' ')
            ++m_at;
        QString cell;
        bool quoted = !atEnd() && m_text[m_at] == u'"';
        for (m_at += quoted ? 1 : 0; !atEnd(); ++m_at) {
            const QChar character = m_text[m_at];
            if (!quoted && (character == m_separator || character == u'\n'))
                break;
            if (quoted && character == u'"' && !m_text.sliced(m_at).startsWith(u"\"\"")) {
                quoted = false;
                continue;
            }
            m_at += quoted && character == u'"' ? 1 : 0;
            m_line += character == u'\n' ? 1 : 0;
            cell += character;
        }
        return quoted ? std::nullopt : std::optional(cleaned(cell));
    }

    static QString cleaned(QString cell)
    {
        // Invisible characters come along from web pages.
        cell.removeIf([](QChar character) { return character.category() == QChar::Other_Format; });
        cell = cell.replace(QChar::Nbsp, u' ').trimmed();
        // The two ways of making a spreadsheet leave text alone.
        if (cell.size() >= 3 && cell.startsWith(u"=\"") && cell.endsWith(u'"'))
            return cell.sliced(2).chopped(1);
        return cell.startsWith(u'\'') && needsGuard(cell.sliced(1)) ? cell.sliced(1) : cell;
    }

    QStringView m_text;
    QChar m_separator;
    qsizetype m_at = 0;
    qsizetype m_line = 1;
    qsizetype m_rowLine = 0;
};

QString plainHeader(QString header)
{
    return header.removeIf([](QChar character) { return !character.isLetterOrNumber(); }).toLower();
}

/// By position: the name of each column that is known, and empty for the others.
QStringList namesOf(const QStringList &cells, const QList<TableColumn> &columns)
{
    QStringList names;
    for (const QString &cell : cells) {
        const QString header = plainHeader(cell);
        const auto column = std::ranges::find_if(columns, [&](const TableColumn &each) {
            return header == plainHeader(each.name) ||
                   std::ranges::count(each.aliases, header, plainHeader) > 0;
        });
        names.append(column == columns.end() ? QString() : column->name);
    }
    return names;
}

struct Header {
    RowCutter rest;
    QStringList names;

    [[nodiscard]] qsizetype known() const { return names.size() - names.count(QString()); }
};

/// The row near the top that names the most columns, with the separator that makes it do so.
std::optional<Header> findHeader(QStringView text, const QList<TableColumn> &columns)
{
    std::optional<Header> best;
    for (const QChar separator : {u',', u';', u'\t'}) {
        RowCutter cutter(text, separator);
        for (int row = 0; row < mostRowsAboveHeader && !cutter.atEnd(); ++row) {
            const QStringList cells = cutter.next().value_or(QStringList());
            if (const Header header{cutter, namesOf(cells, columns)};
                header.known() > (best ? best->known() : 0))
                best = header;
        }
    }
    return best;
}

Result<void> checkHeader(const Header &header, const QString &path, const QList<TableColumn> &columns)
{
    for (const TableColumn &column : columns) {
        const qsizetype count = header.names.count(column.name);
        if (count > 1)
            return badFile(
                path, header.rest.line(),
                Tr::tr("Two columns mean “%1”. Rename the one that does not count.").arg(column.name));
        if (count == 0 && column.required)
            return badFile(path, header.rest.line(),
                           Tr::tr("The header has no column “%1”.").arg(column.name));
    }
    return {};
}

Result<QString> tableText(const QByteArray &content, const QString &path)
{
    if (content.startsWith("PK\x03\x04") || content.startsWith("\xD0\xCF\x11\xE0"))
        return badFile(path, 0, Tr::tr("This is a spreadsheet program’s own format. Save it as CSV."));
    QString text = decodeText(content);
    if (looksLikeWebPage(text))
        return badFile(path, 1, Tr::tr("This is a web page, not a table."));
    if (text.contains(QChar::Null) || text.contains(QChar::ReplacementCharacter))
        return badFile(path, 0, Tr::tr("This is not a text file, or some of its characters were lost."));
    return text;
}

} // namespace

Result<QList<TableRow>> parseTable(const QByteArray &content, const QString &path,
                                   const QList<TableColumn> &columns)
{
    TRY_LET(text, tableText(content, path));
    std::optional<Header> header = findHeader(text, columns);
    if (!header) {
        QStringList names;
        std::ranges::transform(columns, std::back_inserter(names), &TableColumn::name);
        return badFile(
            path, 0,
            Tr::tr("There is no header. A row must name the columns, out of: %1.").arg(names.join(u", "_s)));
    }
    TRY(checkHeader(*header, path, columns));

    QList<TableRow> rows;
    const QStringList &names = header->names;
    for (RowCutter &cutter = header->rest; !cutter.atEnd();) {
        const std::optional<QStringList> cells = cutter.next();
        if (!cells)
            return badFile(path, cutter.line(), Tr::tr("A quotation mark is never closed."));
        TableRow row{cutter.line()};
        for (qsizetype index = 0; index < cells->size(); ++index) {
            if (cells->at(index).isEmpty())
                continue;
            if (index >= names.size())
                return badFile(
                    path, row.line,
                    Tr::tr(
                        "The row has more cells than the header. Put a cell that holds the separator in quotation marks."));
            if (!names[index].isEmpty())
                row.cells.insert(names[index], cells->at(index));
        }
        // Pages of a printed table, or joined files, repeat the header.
        if (row.cells.isEmpty() || (names.contains(namesOf({cells->first()}, columns).constFirst()) &&
                                    namesOf(*cells, columns) == names))
            continue;
        if (rows.size() == mostTableRows)
            return badFile(path, row.line, Tr::tr("The table has more than the limit of 100,000 rows."));
        rows.append(row);
    }
    return rows;
}

Result<QList<TableRow>> readTable(const QString &path, const QList<TableColumn> &columns)
{
    TRY_LET(content, readWholeFile(path));
    return parseTable(content, path, columns);
}

Result<double> parseTableNumber(const QString &cell)
{
    static const QRegularExpression number(uR"(^[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d{1,2})?$)"_s);
    static const QRegularExpression grouped(uR"(^[+-]?[1-9]\d{0,2},\d{3}$)"_s);
    if (!number.match(cell).hasMatch())
        return invalid(Tr::tr("“%1” is not a number.").arg(cell));
    if (grouped.match(cell).hasMatch())
        return invalid(
            Tr::tr(
                "In “%1” the comma may mark thousands or decimals. Write it with a point, or without the comma.")
                .arg(cell));
    return QString(cell).replace(u',', u'.').toDouble();
}

} // namespace pinbench
