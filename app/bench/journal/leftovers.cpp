#include "app/bench/journal/leftovers.h"

#include "app/bench/bench.h"

#include <QPointer>

namespace pinbench {

Leftovers::Leftovers(Bench &bench) : m_bench(bench)
{
    connect(&m_timer, &QTimer::timeout, this, &Leftovers::refresh);
    m_timer.start(500ms);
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
                       tr("Nothing was sent."));
    KnownBoard expected = entry.board;
    expected.onlyScanned = true;
    Device &device =
        known != boards.end() ? **known : m_bench.add({.address = entry.address, .known = expected});
    device.open();
    const QPointer<Leftovers> alive(this);
    CO_TRY(co_await putBack(device, entry));
    if (alive)
        dismiss(entry);
    co_return {};
}

void Leftovers::dismiss(const JournalEntry &entry)
{
    dropJournalEntry(entry);
    refresh();
}

} // namespace pinbench
