#pragma once

#include "protocols/device/fitting/fitting.h"

namespace pinbench {

/// The folder for the user's own description files. One named like a chip of Pinbench's takes its place.
QString userChipFolder();

struct ChipKind {
    QString name;
    QString description;
    QList<quint8> addresses;
};

struct ChipLibrary {
    QList<ChipKind> kinds;
    QStringList problems; ///< Of the files that were refused, each with its line.

    /// Reads the files afresh.
    static ChipLibrary load();
    /// The names of those that can have this address.
    [[nodiscard]] QStringList at(quint8 address) const;
};

/// "lm75@0x48", or a description file's path in place of the name.
Result<FittedChip> chipNamed(const QString &text);
/// The same with a description that was stored.
Result<FittedChip> chipDescribed(const QString &text, const QString &description);
/// Whether Pinbench itself has this very description.
bool isBuiltIn(const FittedChip &chip);
/// Refuses a second chip at one address.
Result<void> addChip(Fitting &fitting, const FittedChip &chip);
/// What to confirm before it is attached. Empty for a chip that is only read.
QString attachWarning(const FittedChip &chip);

} // namespace pinbench
