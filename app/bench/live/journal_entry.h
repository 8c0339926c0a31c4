#pragma once

#include "protocols/device/device.h"

class QLockFile;

namespace pinbench {

/// What Pinbench has changed on one board, and has not put back yet.
struct JournalEntry {
    enum class Cause { Check, Hand };

    QString path;
    BoardAddress address;
    KnownBoard board; ///< Its identity and IP address.
    Fitting fitting;
    QString boardName;
    Cause cause = Cause::Check;
    QDateTime time;
    Arguments originals;
    QHash<QString, QString> captions; ///< The user's, for those that have one.
    /// Why the file cannot be read, if so. Then only its path and time are known.
    QString unreadable;

    /// By MAC or serial where there is one, and otherwise by address and model.
    [[nodiscard]] bool isOf(const Device &device) const;
    /// The first of its values that the board's map now has in another place, or not at all. Mostly empty.
    [[nodiscard]] QString remappedOn(const Device &device) const;
    /// Whether that board, which is online, has every original again.
    [[nodiscard]] bool isUndone(const Device &device) const;
    /// "-K102 Tank heater, do5"
    [[nodiscard]] QString names() const;
    /// Who has left what, and when.
    [[nodiscard]] QString account() const;
    bool operator==(const JournalEntry &other) const = default;
};

QString newJournalPath();
/// The lock is held for as long as the entry's owner runs.
std::unique_ptr<QLockFile> journalLock(const QString &path);
/// Returns once it is on the disk. An entry without originals is deleted.
Result<void> storeJournalEntry(const JournalEntry &entry);
void dropJournalEntry(const JournalEntry &entry);
/// The entries whose owners have ended, or have given up. Oldest first.
QList<JournalEntry> readLeftovers();

/// Writes the originals, if it is the entry's board and can be reached, and reads them back.
Task<void> putBack(Device &device, JournalEntry entry);

} // namespace pinbench
