#include "app/bench/table_writer.h"

#include "protocols/link/text.h"

namespace pinbench {

bool needsGuard(const QString &cell)
{
    // An apostrophe is guarded too, so that taking one off is always right.
    const QString start = cell.trimmed().left(1);
    return !start.isEmpty() && u"=+-@'"_s.contains(start);
}

QString tableLine(const QStringList &cells, QChar separator)
{
    QStringList written;
    for (QString cell : cells) {
        if (needsGuard(cell))
            cell.prepend(u'\'');
        // Whichever separator the spreadsheet assumes, a cell must stay one cell.
        if (std::ranges::any_of(std::as_const(cell), [](QChar character) {
                return QStringView(u",;\t\"\r\n").contains(character);
            }))
            cell = u'"' + cell.replace(u'"', u"\"\""_s) + u'"';
        written.append(cell);
    }
    return written.join(separator) + u"\r\n"_s;
}

QByteArray csvFile(const QList<QStringList> &rows)
{
    QString text(QChar::ByteOrderMark);
    for (const QStringList &row : rows)
        text += tableLine(row, u',');
    return text.toUtf8();
}

} // namespace pinbench
