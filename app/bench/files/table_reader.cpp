#include "app/bench/files/table_reader.h"

#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

#include <QRegularExpression>
#include <QSet>

namespace pinbench {
namespace {

constexpr qsizetype mostQuotedRows = 12;
constexpr qsizetype mostNamesInNotice = 60;

bool isSpreadsheetError(const QString &cell)
{
    static const QRegularExpression error(uR"(^#(?:[A-Z/0]+[!?]|N/?[AV]|#{2,})\z)"_s);
    return cell.startsWith(u'#') && error.match(cell).hasMatch();
}

bool isCommentedOut(const SheetRow &row)
{
    const QString &first = row.cells.constFirst().text;
    // A row of nothing but ### is a ruler, and not a column that was too narrow.
    return first.startsWith(u"//") ||
           (first.startsWith(u'#') && (row.cells.size() == 1 || !isSpreadsheetError(first)));
}

bool isTotal(const SheetRow &row)
{
    static const QStringList words =
        u"total totals sum count summe gesamt anzahl somme totaux nombre"_s.split(u' ');
    return words.contains(wordsOf(row.cells.constFirst().text).value(0));
}

QString rowText(const SheetRow &row)
{
    QStringList cells;
    for (const SheetCell &cell : row.cells.mid(0, mostQuotedRows))
        cells.append(excerpt(cell.text));
    return excerpt(cells.join(u' '));
}

class TableInterpreter
{
public:
    TableInterpreter(const TableFile &file, const TableKind &kind)
        : m_file(file), m_kind(kind),
          m_reader(kind), m_table{.path = file.path, .separator = file.sheet.separator}
    {
    }

    Result<Table> run(const QList<ColumnUse> &firstUses)
    {
        const QList<SheetRow> &rows = m_file.sheet.rows;
        TRY(takeHeader(m_file.headerRow(), firstUses));
        for (qsizetype index = 0; index < m_file.header; ++index)
            TRY(passOver(rows.at(index)));
        m_hashesNumber = numbersRowsWithHashes();
        for (qsizetype index = m_file.header + 1; index < rows.size(); ++index)
            TRY(takeAnyRow(rows.at(index), firstUses));
        if (m_file.sheet.breakOff)
            return Failure(*m_file.sheet.breakOff);
        m_table.mark = decimalMark();
        writeNotices();
        return std::move(m_table);
    }

private:
    static bool isSameCell(const SheetCell &one, const SheetCell &other)
    {
        return one.position == other.position && one.text.compare(other.text, Qt::CaseInsensitive) == 0;
    }

    /// Also where the cells of a row have run together, for its having another separator.
    [[nodiscard]] bool textHoldsData(const QString &text) const
    {
        static const QRegularExpression separator(uR"([,;\t])"_s);
        constexpr qsizetype longest = 400;
        return m_kind.isData &&
               std::ranges::any_of(text.left(longest).split(separator),
                                   [this](const QString &part) { return m_kind.isData(part.trimmed()); });
    }

    [[nodiscard]] bool holdsData(const SheetRow &row) const
    {
        return std::ranges::any_of(row.cells, [&](const SheetCell &cell) {
            return row.cells.size() == 1 ? textHoldsData(cell.text)
                                         : m_kind.isData && m_kind.isData(cell.text);
        });
    }

    Result<void> takeAnyRow(const SheetRow &row, const QList<ColumnUse> &firstUses)
    {
        TRY(checkQuotes(row));
        const bool isData = holdsData(row);
        if (m_kind.isData &&
            ((isCommentedOut(row) && !(m_hashesNumber && isData)) || (!isData && isTotal(row))))
            return passOver(row);
        if (std::ranges::equal(row.cells, m_file.headerRow().cells, isSameCell))
            return takeHeader(row, firstUses);
        if (!isData && isFurtherHeader(row))
            return takeHeader(row, m_reader.uses(row));
        return m_kind.isData && !isData && row.cells.size() == 1 ? passOver(row) : takeRow(row);
    }

    [[nodiscard]] bool isFurtherHeader(const SheetRow &row) const
    {
        // Where any text is data, only all of the names make a header.
        return m_reader.isHeader(row) &&
               (m_kind.isData || m_reader.namesIn(row) >=
                                     m_uses.size() - std::ranges::count(m_uses, QString(), &ColumnUse::name));
    }

    /// Where every row begins with "#1", "#2" and so on, none is commented out.
    [[nodiscard]] bool numbersRowsWithHashes() const
    {
        static const QRegularExpression number(uR"(^# ?\d+\z)"_s);
        return std::ranges::all_of(m_file.sheet.rows.sliced(m_file.header + 1), [this](const SheetRow &row) {
            return number.match(row.cells.constFirst().text).hasMatch() || !holdsData(row);
        });
    }

    /// Two stray quotation marks make one cell of all that lies between them.
    [[nodiscard]] Result<void> checkQuotes(const SheetRow &row) const
    {
        const QChar separator = m_file.sheet.separator;
        for (const SheetCell &cell : row.cells) {
            if (separator.isNull() || !m_kind.isData || !cell.text.contains(separator))
                continue;
            const QStringList lines = cell.text.split(u'\n');
            for (qsizetype index = cell.beginsOnNextLine ? 0 : 1; index < lines.size(); ++index) {
                if (lines.at(index).contains(separator) && textHoldsData(lines.at(index)))
                    return badFile(
                        m_file.path, row.line,
                        Tr::tr(
                            "A quotation mark makes the row “%1” a part of this row’s cell. Remove the mark, or write the cell on one line.")
                            .arg(lines.at(index)));
            }
        }
        return {};
    }

    Result<void> takeHeader(const SheetRow &row, const QList<ColumnUse> &uses)
    {
        for (const TableColumn &column : m_kind.columns) {
            QStringList headers;
            for (const ColumnUse &use : uses) {
                if (use.name == column.name)
                    headers.append(use.header);
            }
            if (headers.size() > 1)
                return badFile(
                    m_file.path, row.line,
                    Tr::tr(
                        "Two columns mean “%1”: “%2” and “%3”. Make one of the two, or rename one that does not count.")
                        .arg(column.name, headers.at(0), headers.at(1)));
            if (headers.isEmpty() && column.required)
                return badFile(
                    m_file.path, row.line,
                    Tr::tr("The header has no column “%1”. Give that name to the one that means “%2”.")
                        .arg(column.name, column.label));
        }
        m_uses = uses;
        m_width = row.width;
        m_units.clear();
        m_columns.clear();
        for (const ColumnUse &use : uses) {
            if (!use.name.isEmpty())
                m_columns.append(use.name);
            if (!use.name.isEmpty() && !use.unit.isEmpty())
                m_units.insert(use.name, use.unit);
        }
        return {};
    }

    [[nodiscard]] ColumnUse useAt(qsizetype position) const
    {
        const auto use = std::ranges::lower_bound(m_uses, position, {}, &ColumnUse::position);
        return use != m_uses.end() && use->position == position ? *use : ColumnUse{position};
    }

    Result<void> takeRow(const SheetRow &row)
    {
        if (!m_file.sheet.separator.isNull() && row.cells.constLast().position >= m_width)
            return badFile(
                m_file.path, row.line,
                Tr::tr(
                    "The row has more cells than the header. Put a cell that holds the separator in quotation marks."));
        TableRow taken{.line = row.line, .units = m_units, .columns = m_columns};
        for (const SheetCell &cell : row.cells) {
            if (const QString name = useAt(cell.position).name; !name.isEmpty())
                taken.cells.insert(name, cell.text);
        }
        if (taken.cells.isEmpty() && !holdsData(row))
            return passOver(row);
        for (const SheetCell &cell : row.cells)
            TRY(checkCell(useAt(cell.position), cell.text, taken));
        if (m_table.rows.size() == mostTableRows)
            return tooManyRows(m_file.path, row.line);
        if (row.hidden)
            m_hiddenLines.append(QString::number(row.line));
        m_table.rows.append(taken);
        return {};
    }

    [[nodiscard]] Result<void> checkUsedCell(const ColumnUse &use, const QString &text, qsizetype line) const
    {
        // Two marks side by side read as one quoted cell that holds the separator.
        static const QStringList dittos = u"\" '' 〃 „ “ ” » -\"- idem dto. dito ditto ; ,"_s.split(u' ');
        if (!m_kind.isData || std::ranges::find(m_kind.columns, use.name, &TableColumn::name)->weight ==
                                  TableColumn::Weight::Remark)
            return {};
        if (isSpreadsheetError(text))
            return badFile(
                m_file.path, line,
                Tr::tr("“%1” under “%2” is a formula’s error, or a formula without a stored result.")
                    .arg(text, use.header));
        if (dittos.contains(text, Qt::CaseInsensitive))
            return badFile(
                m_file.path, line,
                Tr::tr("There is a ditto mark under “%1”. Write out what it stands for.").arg(use.header));
        return {};
    }

    Result<void> checkCell(const ColumnUse &use, const QString &text, const TableRow &row)
    {
        if (!use.name.isEmpty())
            return checkUsedCell(use, text, row.line);
        const bool matters = !use.rivalOf.isEmpty()
                                 ? text != row[use.rivalOf]
                                 : m_kind.isSuspect && m_kind.isSuspect(wordsOf(use.header), text);
        const QString header = use.header.isEmpty() ? Tr::tr("column %1").arg(use.position + 1) : use.header;
        if (use.mayMatter && matters)
            return badFile(
                m_file.path, row.line,
                Tr::tr(
                    "“%1” under “%2” looks as if it changed what the row means, and Pinbench would not use it. Rename or remove that column.")
                    .arg(text, header));
        const QString name = use.header.isEmpty() ? header : u'“' + excerpt(use.header) + u'”';
        if (!m_seenColumns.contains(name)) {
            m_seenColumns.insert(name);
            m_unusedColumns.append(name);
        }
        return {};
    }

    Result<void> passOver(const SheetRow &row)
    {
        const QString text = rowText(row);
        const QString column = m_kind.columnInRemark && !(isCommentedOut(row) && holdsData(row))
                                   ? m_kind.columnInRemark(text)
                                   : QString();
        if (!column.isEmpty() && m_units.isEmpty() &&
            std::ranges::count(m_uses, column, &ColumnUse::name) == 0)
            return badFile(
                m_file.path, row.line,
                Tr::tr(
                    "“%1” seems to hold for the rows, and Pinbench would pass it over. Put it into a column “%2”, or remove it.")
                    .arg(text, column));
        if (m_rowNotices.size() < mostQuotedRows)
            m_rowNotices.append(Tr::tr("%1: “%2” is passed over.").arg(m_table.origin({row.line}), text));
        else
            m_furtherLines.append(QString::number(row.line));
        return {};
    }

    [[nodiscard]] DecimalMark decimalMark() const
    {
        // A workbook's numbers are exact, and tell nothing of how its texts were typed.
        if (m_table.separator.isNull())
            return DecimalMark::Unknown;
        QSet<DecimalMark> marks;
        for (const TableColumn &column : m_kind.columns) {
            for (qsizetype index = 0;
                 column.weight == TableColumn::Weight::Quantity && index < m_table.rows.size(); ++index) {
                if (const QString cell = m_table.rows.at(index)[column.name];
                    cell.contains(u'.') || cell.contains(u','))
                    marks.insert(splitQuantity(QString(cell).remove(u'±')).value_or(Quantity()).mark());
            }
        }
        marks.remove(DecimalMark::Unknown);
        if (marks.isEmpty())
            return m_table.separator == u',' ? DecimalMark::Point : DecimalMark::Unknown;
        return marks.size() == 1 ? *marks.cbegin() : DecimalMark::Unknown;
    }

    void writeNotices()
    {
        const auto add = [this](const QString &sentence, const QStringList &names) {
            if (!names.isEmpty())
                m_table.notices.append(m_file.path + u": "_s +
                                       sentence.arg(firstFew(names, mostNamesInNotice)));
        };
        if (m_table.separator.isNull())
            add(Tr::tr("The sheet “%1” is read."), {excerpt(m_file.sheet.name)});
        if (m_file.mayBeGarbled)
            add(Tr::tr(
                    "It is not Unicode, and is read as %1. If its letters come out wrong, save it as UTF-8."),
                {u"Windows-1252"_s});
        add(Tr::tr("These sheets are not read: %1."), m_file.otherSheets);
        add(Tr::tr("These columns are not used: %1."), m_unusedColumns);
        add(Tr::tr("These rows are hidden in the sheet, and are used all the same: %1."), m_hiddenLines);
        m_table.notices += m_rowNotices;
        add(Tr::tr("These lines are passed over too: %1."), m_furtherLines);
    }

    const TableFile &m_file;
    const TableKind &m_kind;
    HeaderReader m_reader;
    Table m_table;
    QList<ColumnUse> m_uses;
    QMap<QString, QString> m_units;
    QStringList m_columns;
    qsizetype m_width = 0;
    bool m_hashesNumber = false;
    QSet<QString> m_seenColumns;
    QStringList m_unusedColumns;
    QStringList m_rowNotices;
    QStringList m_furtherLines;
    QStringList m_hiddenLines;
};

} // namespace

QString TableRow::given(const QString &column) const
{
    static const QStringList nothing =
        u"- -- --- – — / n/a n.a. none kein keine keins aucun aucune néant"_s.split(u' ');
    const QString cell = cells.value(column);
    return nothing.contains(cell, Qt::CaseInsensitive) ? QString() : cell;
}

QString Table::origin(const TableRow &row) const
{
    return Tr::tr("%1, line %2").arg(path, QString::number(row.line));
}

Result<Table> interpretTable(const TableFile &file, const TableKind &kind,
                             const std::optional<QList<ColumnUse>> &chosen)
{
    const QList<ColumnUse> uses = chosen ? *chosen : HeaderReader(kind).uses(file.headerRow());
    if (std::ranges::all_of(uses, &QString::isEmpty, &ColumnUse::name))
        return noHeader(file.path, kind);
    return TableInterpreter(file, kind).run(uses);
}

Result<Table> readTable(const QString &path, const TableKind &kind)
{
    TRY_LET(file, readTableFile(path, kind));
    return interpretTable(file, kind);
}

} // namespace pinbench
