#pragma once

#include "app/bench/document/workspace.h"

namespace pinbench {

/// A signal of the cabinet, and how its trial stands.
struct SheetLine : PlacedSignal {
    QString boardName;
    std::optional<KnownChannel> channel;
    QString source;
    Identity board; ///< Blank until it has answered.
    std::optional<SignalResult> result;

    QString outdated; ///< Why its result no longer counts.

    /// A result that is out of date counts as not tried.
    [[nodiscard]] SignalVerdict verdict() const
    {
        return result && outdated.isEmpty() ? result->verdict : SignalVerdict::NotTried;
    }
    [[nodiscard]] bool isOpen() const { return verdict() == SignalVerdict::NotTried; }
    /// Whether what was seen of that line says something about this one. Names do not count.
    [[nodiscard]] bool isSameSubject(const SheetLine &other) const;
    /// "Passed", "Out of date", and so on.
    [[nodiscard]] QString verdictText() const;
    /// Its tag and label, or else its board and channel.
    [[nodiscard]] QString caption() const;
    /// In the user's unit.
    [[nodiscard]] Range range() const;
};

/// Every signal that the user has said something about, board by board.
struct CheckoutSheet {
    QList<SheetLine> lines;
    QHash<SignalId, qsizetype> places;

    static CheckoutSheet of(const Workspace &workspace);

    /// Null if it has none.
    [[nodiscard]] const SheetLine *line(const SignalId &id) const
    {
        return places.contains(id) ? &lines.at(places.value(id)) : nullptr;
    }
    [[nodiscard]] qsizetype count(SignalVerdict verdict) const;
    /// "Passed: 12  ·  Failed: 1  ·  Not tried: 27"
    [[nodiscard]] QString tally() const;
};

} // namespace pinbench
