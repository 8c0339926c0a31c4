#include "app/bench/live/leftovers.h"

#include "app/bench/live/bench.h"
#include "app/bench/live/open_board.h"

#include <QPointer>

namespace pinbench {
namespace {

Result<Document::Outcome> giveFitting(Bench &bench, const Device &device, const Fitting &fitting)
{
    return bench.document().editBoard(
        Leftovers::tr("Give %1 its chips and its map").arg(device.displayName()), bench.entry(device).key(),
        [fitting](WorkspaceBoard &board) { board.fitting = fitting; });
}

} // namespace

void Leftovers::watch()
{
    connect(&m_timer, &QTimer::timeout, this, &Leftovers::refresh, Qt::UniqueConnection);
    m_timer.start(500ms);
    refresh();
}

void Leftovers::refresh()
{
    QList<JournalEntry> entries = readLeftovers();
    entries.removeIf([this](const JournalEntry &entry) {
        const bool undone = std::ranges::any_of(
            m_bench.boards(), [&entry](const Device *device) { return entry.isUndone(*device); });
        if (undone)
            dropJournalEntry(entry);
        return undone;
    });
    if (std::exchange(m_entries, entries) != entries)
        emit changed();
}

Task<void> Leftovers::restore(JournalEntry entry)
{
    if (!entry.unreadable.isEmpty())
        co_return invalid(entry.unreadable);
    const QList<Device *> boards = m_bench.boards();
    const auto known =
        std::ranges::find_if(boards, [&entry](const Device *device) { return entry.isOf(*device); });
    const auto taken = std::ranges::find(boards, entry.address, &Device::address);
    if (known == boards.end() && taken != boards.end())
        co_return fail(ErrorKind::WrongBoard, tr("Another board answers at the address now."),
                       tr("They were left on “%1”. Nothing was sent.").arg(entry.board.caption()));
    KnownBoard expected = entry.board;
    expected.onlyScanned = true;
    Device &device =
        known != boards.end()
            ? **known
            : addBoard(m_bench, {.address = entry.address, .known = expected, .fitting = entry.fitting});
    // A board that was opened by its address alone does not know its chips or its map.
    if (device.fitting() == Fitting())
        CO_TRY(giveFitting(m_bench, device, entry.fitting));
    device.open();
    const QPointer<Leftovers> alive(this);
    CO_TRY(co_await putBack(device, entry));
    if (alive)
        dismiss(entry);
    co_return {};
}

QList<JournalEntry> Leftovers::awaitedOn(const Device &device) const
{
    QList<JournalEntry> own = m_entries;
    own.removeIf([&](const JournalEntry &entry) {
        return !entry.isOf(device) || !entry.remappedOn(device).isEmpty() ||
               m_notAwaited.contains(entry.path);
    });
    return own;
}

void Leftovers::stopAwaiting(const Device &device)
{
    refresh();
    std::ranges::transform(awaitedOn(device), std::back_inserter(m_notAwaited), &JournalEntry::path);
}

void Leftovers::dismiss(const JournalEntry &entry)
{
    dropJournalEntry(entry);
    refresh();
}

} // namespace pinbench
