#include "app/bench/files/sheet.h"

#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

namespace pinbench {
namespace {

/// Cuts text into rows of cells.
class RowCutter
{
public:
    RowCutter(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    [[nodiscard]] bool atEnd() const { return m_at >= m_text.size(); }
    /// Of the row that next() gave last.
    [[nodiscard]] qsizetype line() const { return m_rowLine; }

    /// Nothing if a quote is never closed.
    std::optional<SheetRow> next()
    {
        m_rowLine = m_line;
        SheetRow row{m_line};
        for (bool more = true; more; ++m_at, ++row.width) {
            const std::optional<QString> cell = nextCell();
            if (!cell)
                return std::nullopt;
            if (!cell->isEmpty())
                row.cells.append({row.width, *cell, m_beganOnNextLine});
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
        m_beganOnNextLine = cell.contains(u'\n') && cell.section(u'\n', 0, 0).trimmed().isEmpty();
        return quoted ? std::nullopt : std::optional(unguarded(cleanedCell(cell)));
    }

    /// The two ways of making a spreadsheet leave text alone.
    static QString unguarded(const QString &cell)
    {
        if (cell.size() >= 3 && cell.startsWith(u"=\"") && cell.endsWith(u'"'))
            return cell.sliced(2).chopped(1).trimmed();
        return cell.startsWith(u'\'') && needsGuard(cell.sliced(1)) ? cell.sliced(1).trimmed() : cell;
    }

    QStringView m_text;
    QChar m_separator;
    qsizetype m_at = 0;
    qsizetype m_line = 1;
    qsizetype m_rowLine = 0;
    bool m_beganOnNextLine = false;
};

/// Persian and Indian scripts are spelled with these, and so are emoji.
bool joinsLetters(QStringView text, qsizetype at)
{
    const auto isForeign = [](QChar character) {
        return character.unicode() > 0xFF && !character.isSpace() &&
               character.category() != QChar::Other_Format;
    };
    return (text[at] == u'\u200C' || text[at] == u'\u200D') && at > 0 && at + 1 < text.size() &&
           isForeign(text[at - 1]) && isForeign(text[at + 1]);
}

} // namespace

QString SheetRow::at(qsizetype position) const
{
    const auto cell = std::ranges::lower_bound(cells, position, {}, &SheetCell::position);
    return cell != cells.end() && cell->position == position ? cell->text : QString();
}

QString cleanedCell(QString cell)
{
    if (std::ranges::all_of(std::as_const(cell), [](QChar character) { return character.unicode() < 0x80; }))
        return std::move(cell).trimmed();
    QString visible;
    for (qsizetype at = 0; at < cell.size(); ++at) {
        if (cell.at(at).category() != QChar::Other_Format || joinsLetters(cell, at))
            visible += cell.at(at);
    }
    return visible.replace(QChar::Nbsp, u' ').trimmed();
}

Failure tooManyRows(const QString &path, qsizetype line)
{
    return badFile(path, line, Tr::tr("The table has more than the limit of 100,000 rows."));
}

Sheet parseCsv(QStringView text, QChar separator, const QString &path, qsizetype mostRows)
{
    Sheet sheet{.separator = separator};
    for (RowCutter cutter(text, separator); !cutter.atEnd() && !sheet.breakOff;) {
        const std::optional<SheetRow> row = cutter.next();
        if (!row)
            sheet.breakOff =
                badFile(path, cutter.line(), Tr::tr("A quotation mark is never closed.")).value();
        else if (!row->cells.isEmpty() && sheet.rows.size() == mostRows)
            sheet.breakOff = tooManyRows(path, row->line).value();
        else if (!row->cells.isEmpty())
            sheet.rows.append(*row);
    }
    return sheet;
}

} // namespace pinbench
