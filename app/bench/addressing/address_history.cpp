#include "app/bench/addressing/address_history.h"

#include "app/bench/files/table_reader.h"
#include "protocols/base/disk.h"
#include "protocols/base/table_writer.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

#include <QFile>

namespace pinbench {

namespace {

Result<void> appendRows(const QString &path, const QByteArray &lines)
{
    QFile file(path);
    const bool opened = file.open(QIODevice::WriteOnly | QIODevice::Append);
    const qint64 before = file.size();
    const QByteArray bytes = before == 0 ? csvFile({addressHistoryColumns()}) + lines : lines;
    if (opened && file.write(bytes) == bytes.size() && file.flush() && syncToDisk(file.handle()))
        return {};
    const QString cause = file.errorString();
    if (opened)
        file.resize(before);
    return fail(ErrorKind::Refused, Tr::tr("The address history %1 cannot be written: %2.").arg(path, cause));
}

} // namespace

QString waitingHistoryPath()
{
    return userDataPath(u"address-history-waiting.csv"_s);
}

QString addressHistoryPath()
{
    return userDataPath(u"address-history.csv"_s);
}

QStringList addressHistoryColumns()
{
    return {u"time"_s, u"event"_s, u"model"_s, u"mac"_s, u"serial"_s, u"old"_s, u"new"_s, u"message"_s};
}

Result<void> recordAddressEvent(const AddressStep &step, const QString &event, const QString &message)
{
    const Identity &identity = step.board.identity;
    const QString model = identity.model.isEmpty() ? step.board.type->name : identity.model;
    QString old = step.board.settings.toString();
    if (step.board.stored && *step.board.stored != step.board.settings.network)
        old += u"; "_s + Tr::tr("stored: %1").arg(AddressSettings{*step.board.stored}.toString());
    const QStringList row{QDateTime::currentDateTimeUtc().toString(Qt::ISODate),
                          event,
                          identity.simulated ? Tr::tr("%1 (simulated)").arg(model) : model,
                          identity.mac ? identity.mac->toString() : QString(),
                          identity.serial,
                          old,
                          step.settings.toString(),
                          message};

    const QByteArray line = tableLine(row, u',').toUtf8();
    const QString aside = waitingHistoryPath();
    // Rows that cannot be read now go on waiting.
    const Result<QByteArray> read = readWholeFile(aside);
    const QByteArray waiting = read.value_or(QByteArray());
    const Result<void> appended =
        appendRows(addressHistoryPath(), waiting.sliced(waiting.indexOf('\n') + 1) + line);
    if (appended && read)
        QFile::remove(aside);
    return appended || appendRows(aside, line) ? Result<void>() : appended;
}

Result<QList<QStringList>> readAddressHistory()
{
    TRY_LET(waiting, readAddressHistory(waitingHistoryPath()));
    TRY_LET(older, readAddressHistory(addressHistoryPath()));
    return waiting + older;
}

Result<QList<QStringList>> readAddressHistory(const QString &path)
{
    if (!QFile::exists(path))
        return {};
    const QStringList names = addressHistoryColumns();
    TableKind kind;
    for (const QString &name : names)
        kind.columns.append({name});
    TRY_LET(table, readTable(path, kind));
    QList<QStringList> newestFirst;
    for (const TableRow &row : std::as_const(table.rows)) {
        QStringList &cells = newestFirst.emplaceFront();
        for (const QString &name : names)
            cells.append(row[name]);
    }
    return newestFirst;
}

} // namespace pinbench
