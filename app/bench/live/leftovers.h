#pragma once

#include "app/bench/live/journal_entry.h"

namespace pinbench {

class Bench;

/// What earlier jobs, of any window or command, could not put back. Nothing here is restored unasked.
class Leftovers : public QObject
{
    Q_OBJECT

public:
    explicit Leftovers(Bench &bench) : m_bench(bench) {}

    /// From now on, notices by itself what other programs leave in the journal.
    void watch();

    [[nodiscard]] const QList<JournalEntry> &entries() const { return m_entries; }
    /// Reads the journal again, and drops each entry whose board has its original values back.
    void refresh();
    /// Adds its board to the bench if need be.
    Task<void> restore(JournalEntry entry);
    void dismiss(const JournalEntry &entry);

    /// The leftovers of this board that edits have to wait for.
    [[nodiscard]] QList<JournalEntry> awaitedOn(const Device &device) const;
    /// The user wants to edit although this board's leftovers cannot be put back. They stay in view.
    void stopAwaiting(const Device &device);

signals:
    void changed();

private:
    Bench &m_bench;
    QList<JournalEntry> m_entries;
    QStringList m_notAwaited; ///< By path.
    QTimer m_timer;
};

} // namespace pinbench
