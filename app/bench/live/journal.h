#pragma once

#include "app/bench/live/journal_entry.h"

namespace pinbench {

/// Keeps one entry of the journal on the disk while a job changes a board. Whatever is still in it when it
/// ends, or when the program dies, is a leftover. It is a child of its device.
class Journal : public QObject
{
    Q_OBJECT

public:
    Journal(Device &device, JournalEntry::Cause cause);
    ~Journal() override;
    Q_DISABLE_COPY_MOVE(Journal)

    /// Whether a check is under way on the board, or is putting it back.
    static bool hasCheck(const Device &device);
    /// The values of the board that this program has changed, and may still put back.
    static QStringList changedOn(const Device &device);

    /// Before a write: these are the present values of all that it can change. Where an earlier job has left
    /// one of them changed, that job's original counts. After a failure they are still kept in memory.
    Result<void> note(Arguments present);
    /// Takes these values out of the entry, because they need not be put back.
    void forget(const QStringList &names);
    /// Makes a leftover of these now.
    void leave(const QStringList &names);
    [[nodiscard]] const JournalEntry &entry() const { return m_entry; }

    /// Why the entry is not on the disk, while writing it is tried again. Otherwise empty.
    [[nodiscard]] const QString &trouble() const { return m_trouble; }

    /// On success, all is forgotten.
    Task<void> putBack() { return putBack(m_entry.originals.keys()); }
    /// Puts back just these values.
    Task<void> putBack(QStringList names);
    /// Puts everything back, and then deletes the journal. What failed becomes a leftover.
    Task<void> putBackAndEnd();

signals:
    void troubleChanged();

private:
    Result<void> store();

    Device &m_device;
    JournalEntry m_entry;
    std::unique_ptr<QLockFile> m_lock;
    QTimer m_retry;
    QString m_trouble;
    bool m_ended = false;
};

/// All that writing these can change: a channel and its settings hang together.
QStringList namesChangedBy(const Device &device, const QStringList &written);
/// The present values of those.
Arguments stateToPutBack(const Device &device, const QStringList &written);

} // namespace pinbench
