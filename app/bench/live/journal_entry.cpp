#include "app/bench/live/journal_entry.h"

#include "app/bench/document/fitting_json.h"
#include "app/bench/document/known_board_json.h"
#include "app/bench/files/json_file.h"
#include "app/bench/live/setup.h"
#include "protocols/base/disk.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "protocols/network/adapters.h"

#include <QDir>
#include <QLockFile>
#include <QUuid>

namespace pinbench {

namespace {

JsonFormat journalFormat()
{
    return {u"pinbench-journal"_s, 1};
}

QDir journalFolder()
{
    return {userDataPath(u"journal"_s)};
}

Result<JournalEntry> journalFromJson(const QJsonObject &object)
{
    TRY(journalFormat().check(object));
    TRY_LET(address, parseAddress(object[u"address"].toString()));
    TRY_LET(board, knownBoardFromJson(object[u"known"]));
    TRY_LET(originals, valuesFromJson(object[u"originals"].toObject()));
    TRY_LET(fitting, fittingFromJson(object));
    JournalEntry entry{.address = address.via(object[u"adapter"].toString()),
                       .board = board,
                       .fitting = fitting,
                       .boardName = object[u"name"].toString(),
                       .cause = object[u"cause"] == u"hand"_s ? JournalEntry::Cause::Hand
                                                              : JournalEntry::Cause::Check,
                       .time = QDateTime::fromString(object[u"time"].toString(), Qt::ISODate).toLocalTime(),
                       .originals = originals};
    const QJsonObject captions = object[u"captions"].toObject();
    for (auto each = captions.begin(); each != captions.end(); ++each)
        entry.captions.insert(each.key(), each->toString());
    return entry;
}

} // namespace

bool JournalEntry::isOf(const Device &device) const
{
    if (device.address().type != address.type)
        return false;
    const std::optional<KnownBoard> &known = device.known();
    if (const std::optional<bool> same = known ? known->identity.isSame(board.identity) : std::nullopt)
        return *same;
    const bool sameHost = device.address().endpoint.host == address.endpoint.host ||
                          (known && !known->network.network.ip.isNull() &&
                           known->network.network.ip == board.network.network.ip);
    return sameHost && mayBeSameAdapter(device.address().endpoint.adapter, address.endpoint.adapter) &&
           device.address().endpoint.port == address.endpoint.port && device.address().unit == address.unit &&
           (!known || known->onlyScanned ||
            ((!board.identity.isUnique() || board.identity.macFromWire) &&
             known->identity.model == board.identity.model));
}

QString JournalEntry::remappedOn(const Device &device) const
{
    const auto row = std::ranges::find_if(fitting.map, [&](const MappedChannel &then) {
        return originals.contains(then.name) && !device.fitting().map.contains(then);
    });
    return row == fitting.map.end() ? QString() : row->name;
}

bool JournalEntry::isUndone(const Device &device) const
{
    return device.isOnline() && isOf(device) && remappedOn(device).isEmpty() &&
           std::all_of(originals.keyValueBegin(), originals.keyValueEnd(),
                       [&device](const auto &each) { return hasValue(device, each.first, each.second); });
}

QString JournalEntry::names() const
{
    constexpr qsizetype mostNames = 6;
    QStringList all;
    for (auto name = originals.keyBegin(); name != originals.keyEnd(); ++name)
        all.append(captions.value(*name, *name));
    all.removeDuplicates();
    std::ranges::sort(all, {}, naturalKey);
    return firstFew(all, mostNames);
}

QString JournalEntry::account() const
{
    if (!unreadable.isEmpty())
        return Tr::tr(
                   "Outputs may have been left on at %1, but the journal’s entry on them cannot be read. %2")
            .arg(time.toString(u"yyyy-MM-dd HH:mm"), unreadable);
    const QString sentence =
        cause == Cause::Check
            ? Tr::tr("A check of %1 has left these changed on %2, and outputs may still be on: %3.")
            : Tr::tr("These were switched by hand on %2 at %1, and may still be on: %3.");
    const QString name = u"%1 (%2)"_s.arg(
        boardName,
        joined({address.hostAndPort(), board.identity.simulated ? Tr::tr("simulated") : QString()}, u", "_s));
    return sentence.arg(time.toString(u"yyyy-MM-dd HH:mm"), name, names());
}

QString newJournalPath()
{
    journalFolder().mkpath(u"."_s);
    return journalFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + u".json"_s);
}

std::unique_ptr<QLockFile> journalLock(const QString &path)
{
    auto lock = std::make_unique<QLockFile>(path + u".lock"_s);
    // The lock is stale when its process has ended, and never by its age.
    lock->setStaleLockTime(0ms);
    return lock;
}

Result<void> storeJournalEntry(const JournalEntry &entry)
{
    if (entry.originals.isEmpty()) {
        dropJournalEntry(entry);
        return {};
    }
    QJsonObject captions;
    for (auto each = entry.captions.begin(); each != entry.captions.end(); ++each)
        captions.insert(each.key(), *each);
    QJsonObject object = journalFormat().blank();
    object.insert(u"address", entry.address.toString());
    insertUnlessEmpty(object, u"adapter", entry.address.endpoint.adapter);
    insertFitting(object, entry.fitting);
    object.insert(u"known", knownBoardToJson(entry.board));
    object.insert(u"name", entry.boardName);
    object.insert(u"cause", entry.cause == JournalEntry::Cause::Hand ? u"hand"_s : u"check"_s);
    object.insert(u"time", entry.time.toUTC().toString(Qt::ISODate));
    object.insert(u"originals", valuesToJson(entry.originals));
    object.insert(u"captions", captions);
    return writeJsonFile(entry.path, object);
}

void dropJournalEntry(const JournalEntry &entry)
{
    if (!entry.path.isEmpty())
        QFile::remove(entry.path);
}

QList<JournalEntry> readLeftovers()
{
    QList<JournalEntry> entries;
    const QFileInfoList files =
        journalFolder().entryInfoList({u"*.json"_s}, QDir::Files, QDir::Time | QDir::Reversed);
    for (const QFileInfo &file : files) {
        const QString path = file.filePath();
        if (QFile::exists(path + u".lock"_s) && !journalLock(path)->tryLock(0ms))
            continue;
        if (Result<JournalEntry> entry = readJsonFile(path, journalFromJson)) {
            entry->path = path;
            entries.append(*entry);
        } else if (QFile::exists(path)) {
            entries.append({.path = path,
                            .boardName = Tr::tr("the unknown board"),
                            .time = file.lastModified(),
                            .unreadable = entry.error().text()});
        }
    }
    return entries;
}

Task<void> putBack(Device &device, JournalEntry entry)
{
    CO_TRY(co_await device.whenOnline());
    if (!entry.isOf(device))
        co_return fail(ErrorKind::Refused, Tr::tr("Another board answers at the address now."));
    if (const QString name = entry.remappedOn(device); !name.isEmpty())
        co_return fail(ErrorKind::Refused,
                       Tr::tr("The map has another row for %1 now. Nothing was written.").arg(name),
                       Tr::tr("Give it the row that it had, and try again."));
    CO_TRY(co_await device.refresh());
    for (auto each = entry.originals.cbegin(); each != entry.originals.cend(); ++each) {
        // Where only the user can tell which pins are outputs, those that Pinbench has switched are.
        const QString direction = directionSetting(each.key());
        if (!device.readings().writeChangesBoard(direction) && !device.reading(direction).value)
            CO_TRY(co_await device.set(direction, directionValue(true)));
    }
    Arguments before = entry.originals;
    Arguments doubtful;
    for (auto each = before.cbegin(); each != before.cend(); ++each) {
        if (!checkValue(device.readings().domain(each.key(), before), *each))
            doubtful.insert(each.key(), *each);
    }
    before.removeIf([&doubtful](Arguments::iterator each) { return doubtful.contains(each.key()); });
    CO_TRY(co_await writeSetup(device, before, OnFailure::GoOn, std::make_shared<Progress>()));
    QStringList left;
    for (auto each = doubtful.cbegin(); each != doubtful.cend(); ++each) {
        if (!hasValue(device, each.key(), *each))
            left.append(each.key());
    }
    left.sort();
    if (!left.isEmpty())
        co_return fail(
            ErrorKind::Refused,
            Tr::tr("The board does not take the earlier value of %1 again.").arg(left.join(u", "_s)));
    co_return {};
}

} // namespace pinbench
