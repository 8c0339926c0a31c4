#include "protocols/base/table_writer.h"

#include "protocols/base/quantity.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

namespace pinbench {
namespace {

bool isBareNumber(const QString &text)
{
    const std::optional<Quantity> quantity = splitQuantity(text);
    return quantity && quantity->unit.isEmpty();
}

} // namespace

bool needsGuard(const QString &cell)
{
    // An apostrophe is guarded too, so that taking one off is always right.
    const QString start = cell.trimmed().left(1);
    return !start.isEmpty() && u"=+-@'"_s.contains(start);
}

QString tableCell(QString text)
{
    // A plain negative number is no formula, and should stay a number.
    if (needsGuard(text) && !(text.startsWith(u'-') && isBareNumber(text)))
        text.prepend(u'\'');
    // Whichever separator the spreadsheet assumes, a cell must stay one cell. A bare Ctrl-Z can end the file.
    if (std::ranges::any_of(std::as_const(text), [](QChar character) {
            return QStringView(u",;\t\"\r\n\x1A").contains(character);
        }))
        return u'"' + text.replace(u'"', u"\"\""_s) + u'"';
    return text;
}

QString tableLine(const QStringList &cells, QChar separator)
{
    QStringList written;
    for (const QString &cell : cells)
        written.append(tableCell(cell));
    return written.join(separator) + u"\r\n"_s;
}

Result<void> writeCsvFile(const QString &path, const QList<QStringList> &rows)
{
    if (path.endsWith(u".xlsx"_s, Qt::CaseInsensitive) || path.endsWith(u".ods"_s, Qt::CaseInsensitive))
        return badFile(path, 0,
                       Tr::tr("A table is saved as CSV, so the name must not be that of a workbook."));
    return writeWholeFile(path, csvFile(rows));
}

QByteArray csvFile(const QList<QStringList> &rows)
{
    QString text(QChar::ByteOrderMark);
    for (const QStringList &row : rows)
        text += tableLine(row, u',');
    return text.toUtf8();
}

} // namespace pinbench
