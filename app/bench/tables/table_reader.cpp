#include "app/bench/tables/table_reader.h"

#include "app/bench/tables/table_writer.h"
#include "protocols/base/text.h"
#include "protocols/base/text_file.h"
#include "protocols/base/whole_file.h"

#include <QHash>
#include <QRegularExpression>

namespace pinbench {
namespace {

constexpr int mostRowsAboveHeader = 50;

struct TableCell {
    qsizetype position = 0;
    QString text;
};

/// A row without its empty cells, of which a spreadsheet may write thousands.
struct SparseRow {
    QList<TableCell> cells;
    qsizetype width = 0;
};

/// Cuts text into rows of cells.
class RowCutter
{
public:
    RowCutter(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    [[nodiscard]] bool atEnd() const { return m_at >= m_text.size(); }
    /// Of the row that next() gave last.
    [[nodiscard]] qsizetype line() const { return m_rowLine; }

    /// Nothing if a quote is never closed.
    std::optional<SparseRow> next()
    {
        m_rowLine = m_line;
        SparseRow row;
        for (bool more = true; more; ++m_at, ++row.width) {
            const std::optional<QString> cell = nextCell();
            if (!cell)
                return std::nullopt;
            if (!cell->isEmpty())
                row.cells.append({row.width, *cell});
            more = !atEnd() && m_text[m_at] == m_separator;
        }
        ++m_line;
        return row;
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
        if (cell.isEmpty())
            return cell;
        // Invisible characters come along from web pages.
        cell.removeIf([](QChar character) { return character.category() == QChar::Other_Format; });
        cell = cell.replace(QChar::Nbsp, u' ').trimmed();
        // The two ways of making a spreadsheet leave text alone.
        if (cell.size() >= 3 && cell.startsWith(u"=\"") && cell.endsWith(u'"'))
            return cell.sliced(2).chopped(1).trimmed();
        return cell.startsWith(u'\'') && needsGuard(cell.sliced(1)) ? cell.sliced(1).trimmed() : cell;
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

/// The names of the columns, by each plain header that means one.
using ColumnNames = QHash<QString, QString>;

ColumnNames columnNames(const QList<TableColumn> &columns)
{
    ColumnNames names;
    for (const TableColumn &column : columns) {
        names.insert(plainHeader(column.name), column.name);
        for (const QString &alias : column.aliases)
            names.insert(plainHeader(alias), column.name);
    }
    return names;
}

/// The cells that name a known column, each with that column's name.
QList<TableCell> namesIn(const SparseRow &row, const ColumnNames &known)
{
    QList<TableCell> names;
    for (const TableCell &cell : row.cells) {
        if (const QString name = known.value(plainHeader(cell.text)); !name.isEmpty())
            names.append({cell.position, name});
    }
    return names;
}

struct Header {
    RowCutter rest;
    QList<TableCell> names;
    qsizetype width = 0;
};

/// The row near the top that names the most columns, with the separator that makes it do so.
std::optional<Header> findHeader(QStringView text, const ColumnNames &known)
{
    std::optional<Header> best;
    for (const QChar separator : {u',', u';', u'\t'}) {
        RowCutter cutter(text, separator);
        for (int count = 0; count < mostRowsAboveHeader && !cutter.atEnd(); ++count) {
            const SparseRow row = cutter.next().value_or(SparseRow());
            if (const QList<TableCell> names = namesIn(row, known);
                names.size() > (best ? best->names.size() : 0))
                best = Header{cutter, names, row.width};
        }
    }
    return best;
}

/// Pages of a printed table, or joined files, repeat the header.
bool repeatsHeader(const TableRow &row, const Header &header, const ColumnNames &known)
{
    return std::ranges::all_of(header.names, [&](const TableCell &name) {
        return known.value(plainHeader(row[name.text])) == name.text;
    });
}

Result<void> checkHeader(const Header &header, const QString &path, const QList<TableColumn> &columns)
{
    for (const TableColumn &column : columns) {
        const qsizetype count = std::ranges::count(header.names, column.name, &TableCell::text);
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
    if (text.contains(QChar::Null) || text.contains(QChar::ReplacementCharacter) || !text.isValidUtf16())
        return badFile(path, 0, Tr::tr("This is not a text file, or some of its characters were lost."));
    return text;
}

} // namespace

Result<QList<TableRow>> parseTable(const QByteArray &content, const QString &path,
                                   const QList<TableColumn> &columns)
{
    TRY_LET(text, tableText(content, path));
    const ColumnNames known = columnNames(columns);
    std::optional<Header> header = findHeader(text, known);
    if (!header) {
        QStringList names;
        std::ranges::transform(columns, std::back_inserter(names), &TableColumn::name);
        return badFile(
            path, 0,
            Tr::tr("There is no header. A row must name the columns, out of: %1.").arg(names.join(u", "_s)));
    }
    TRY(checkHeader(*header, path, columns));

    QList<TableRow> rows;
    for (RowCutter &cutter = header->rest; !cutter.atEnd();) {
        const std::optional<SparseRow> cut = cutter.next();
        if (!cut)
            return badFile(path, cutter.line(), Tr::tr("A quotation mark is never closed."));
        TableRow row{cutter.line()};
        for (const TableCell &cell : cut->cells) {
            if (cell.position >= header->width)
                return badFile(
                    path, row.line,
                    Tr::tr(
                        "The row has more cells than the header. Put a cell that holds the separator in quotation marks."));
            if (const auto name = std::ranges::find(header->names, cell.position, &TableCell::position);
                name != header->names.end())
                row.cells.insert(name->text, cell.text);
        }
        if (row.cells.isEmpty() || repeatsHeader(row, *header, known))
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
    static const QRegularExpression number(uR"(^[+-]?(\d++[.,]?\d*+|[.,]\d++)([eE][+-]?\d{1,2})?\z)"_s);
    static const QRegularExpression grouped(uR"(^[+-]?[1-9]\d{0,2},\d{3}$)"_s);
    // The conversion fails for one that no double can hold.
    bool ok = number.match(cell).hasMatch();
    const double value = ok ? QString(cell).replace(u',', u'.').toDouble(&ok) : 0;
    if (!ok)
        return invalid(Tr::tr("“%1” is not a number.").arg(cell));
    if (grouped.match(cell).hasMatch())
        return invalid(
            Tr::tr(
                "In “%1” the comma may mark thousands or decimals. Write it with a point, or without the comma.")
                .arg(cell));
    return value;
}

} // namespace pinbench
