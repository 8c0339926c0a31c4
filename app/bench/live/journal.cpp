#include "app/bench/live/journal.h"

#include "app/bench/live/setup.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

#include <QLockFile>
#include <QPointer>

namespace pinbench {

Journal::Journal(Device &device, JournalEntry::Cause cause)
    : QObject(&device), m_device(device), m_entry{.cause = cause}
{
    connect(&m_retry, &QTimer::timeout, this, [this] { std::ignore = store(); });
}

Journal::~Journal() = default;

bool Journal::hasCheck(const Device &device)
{
    return std::ranges::any_of(
        device.findChildren<Journal *>(Qt::FindDirectChildrenOnly), [](const Journal *journal) {
            return journal->m_entry.cause == JournalEntry::Cause::Check && !journal->m_ended;
        });
}

QStringList Journal::changedOn(const Device &device)
{
    QStringList names;
    const QList<Journal *> journals = device.findChildren<Journal *>(Qt::FindDirectChildrenOnly);
    for (const Journal *journal : journals) {
        if (!journal->m_ended)
            names += journal->m_entry.originals.keys();
    }
    names.sort();
    return names;
}

Result<void> Journal::note(Arguments present)
{
    const QList<Journal *> journals = m_device.findChildren<Journal *>(Qt::FindDirectChildrenOnly);
    for (const Journal *other : journals) {
        if (other == this || other->m_ended || other->m_entry.cause != JournalEntry::Cause::Check)
            continue;
        // What a check has changed is that check's to put back.
        const Arguments &held = other->m_entry.originals;
        for (auto each = held.begin(); each != held.end(); ++each) {
            if (m_entry.cause == JournalEntry::Cause::Hand)
                present.remove(each.key());
            else if (present.contains(each.key()))
                present.insert(each.key(), *each);
        }
    }
    present.removeIf([this](Arguments::iterator each) { return m_entry.originals.contains(each.key()); });
    if (present.isEmpty() || !m_device.known())
        return {};

    QList<JournalEntry> earlier = readLeftovers();
    earlier.removeIf([this](const JournalEntry &left) {
        return !left.isOf(m_device) || !left.remappedOn(m_device).isEmpty();
    });
    // The oldest last, because its originals are the true ones.
    std::ranges::reverse(earlier);
    for (const JournalEntry &left : std::as_const(earlier)) {
        for (auto each = present.begin(); each != present.end(); ++each)
            *each = left.originals.value(each.key(), *each);
    }
    if (m_entry.originals.isEmpty()) {
        m_entry = {.path = newJournalPath(),
                   .address = m_device.address(),
                   .board = {.identity = m_device.known()->identity, .network = m_device.known()->network},
                   .boardName = m_device.displayName(),
                   .cause = m_entry.cause,
                   .time = QDateTime::currentDateTime()};
        m_lock = journalLock(m_entry.path);
        m_lock->tryLock(0ms);
    }
    m_entry.fitting = m_device.fitting();
    m_entry.originals.insert(present);
    for (auto name = present.keyBegin(); name != present.keyEnd(); ++name) {
        const Setting *setting = m_device.description().setting(*name);
        const QString channel = setting != nullptr && !setting->channel.isEmpty() ? setting->channel : *name;
        const QString caption = m_device.labels().signalOn(channel).caption();
        m_entry.captions.insert(*name, caption.isEmpty() ? channel : caption);
    }
    TRY(store());
    // The older entries give these values up only now that this one has them on the disk.
    for (JournalEntry &left : earlier) {
        if (left.originals.removeIf(
                [&present](Arguments::iterator each) { return present.contains(each.key()); }) > 0)
            std::ignore = storeJournalEntry(left);
    }
    return {};
}

Result<void> Journal::store()
{
    const Result<void> stored = storeJournalEntry(m_entry);
    if (stored) {
        m_retry.stop();
        if (!std::exchange(m_trouble, QString()).isEmpty())
            emit troubleChanged();
        // A full disk refuses the lock as well.
        if (m_lock && !m_lock->isLocked())
            m_lock->tryLock(0ms);
        return {};
    }
    const QString message =
        tr("The journal cannot be written, so a crash would leave outputs on without a trace. %1")
            .arg(stored.error().text());
    if (!m_retry.isActive()) {
        m_retry.start(retryInterval);
        m_trouble = message;
        emit troubleChanged();
    }
    return invalid(message);
}

void Journal::forget(const QStringList &names)
{
    if (m_entry.originals.removeIf(
            [&names](Arguments::iterator each) { return names.contains(each.key()); }) == 0)
        return;
    std::ignore = store();
    if (m_entry.originals.isEmpty())
        m_lock.reset();
}

void Journal::leave(const QStringList &names)
{
    JournalEntry left = m_entry;
    left.path = newJournalPath();
    left.originals.removeIf([&names](Arguments::iterator each) { return !names.contains(each.key()); });
    if (storeJournalEntry(left))
        forget(names);
}

Task<void> Journal::putBack(QStringList names)
{
    const QPointer<Journal> alive(this);
    JournalEntry entry = m_entry;
    entry.originals.removeIf([&names](Arguments::iterator each) { return !names.contains(each.key()); });
    if (entry.originals.isEmpty())
        co_return {};
    CO_TRY(co_await pinbench::putBack(m_device, entry));
    if (alive)
        forget(entry.originals.keys());
    co_return {};
}

Task<void> Journal::putBackAndEnd()
{
    const QPointer<Journal> alive(this);
    Result<void> back = co_await putBack();
    if (alive) {
        m_ended = true;
        m_lock.reset();
        deleteLater();
    }
    co_return std::move(back);
}

QStringList namesChangedBy(const Device &device, const QStringList &written)
{
    const Description &description = device.description();
    QStringList names;
    for (const QString &name : written) {
        if (names.contains(name))
            continue;
        const Setting *target = description.setting(name);
        const QString owner = target != nullptr && !target->channel.isEmpty() ? target->channel : name;
        names.append(owner);
        for (const Setting &setting : description.settings) {
            if (setting.channel == owner && isRepeatable(device, setting))
                names.append(setting.name);
        }
        for (const Channel &channel : description.channels) {
            if (target != nullptr && target->role == SettingRole::Frequency &&
                channel.kind == ChannelKind::Pwm)
                names.append(channel.name);
        }
    }
    return names;
}

Arguments stateToPutBack(const Device &device, const QStringList &written)
{
    const Description &description = device.description();
    const QStringList names = namesChangedBy(device, written);
    Arguments before = presentValues(device, names);
    // A value that the board holds and would not take again is still compared afterwards.
    for (const QString &name : names) {
        const Reading reading = device.reading(name);
        if (description.setting(name) != nullptr && reading.value && !reading.overruled)
            before.insert(name, *reading.value);
    }
    return before;
}

} // namespace pinbench
