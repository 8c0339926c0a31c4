#pragma once

#include "protocols/device/bindings.h"

namespace pinbench {

enum class Freshness {
    Unknown,
    Pending, ///< A write is under way; the value is still the one from before.
    Confirmed,
    Stale, ///< The last value from a board that has gone, or whose poll is overdue.
};

struct Reading : Observation {
    Freshness freshness = Freshness::Unknown;
    std::optional<Value> requested; ///< While pending: what the last write asked for.
    bool unsaved = false;           ///< It differs from what the board is taken to have saved.
};

/// The values of one board, by name, and the rules for what may be written to them.
class Readings
{
public:
    [[nodiscard]] const Description &description() const { return m_bindings.description(); }
    [[nodiscard]] Reading reading(const QString &name) const;
    [[nodiscard]] bool contains(const QString &name) const { return m_bindings.indexOf(name) >= 0; }
    [[nodiscard]] bool isWritable(const QString &name) const;
    /// False where a write changes only our own connection or our own arithmetic.
    [[nodiscard]] bool writeChangesBoard(const QString &name) const;
    /// As it will be once the `planned` settings are written.
    [[nodiscard]] Domain domain(const QString &name, const Arguments &planned = {}) const;
    /// Refuses an unknown or read-only name, and a value outside its domain.
    [[nodiscard]] Result<void> check(const QString &name, const Value &value) const;
    /// The same for typed text.
    [[nodiscard]] Result<Value> parse(const QString &name, const QString &text, const Arguments &planned = {},
                                      const Notation &notation = {.locale = QLocale::c()}) const;
    /// What the user should confirm before this write; mostly nothing.
    [[nodiscard]] QString warning(const QString &name, const Value &value) const;
    /// Input or Output as far as it is known, or else Unknown.
    [[nodiscard]] PinDirection direction(const Port &port, const QString &pin) const;

    /// The same for any channel. Those that are no pins are outputs or inputs by their kind.
    [[nodiscard]] PinDirection direction(const QString &channel) const;

    // For Device.
    [[nodiscard]] const Bindings &bindings() const { return m_bindings; }
    /// By index in the bindings.
    [[nodiscard]] const Observation &observed(qsizetype entry) const { return m_observed[entry]; }
    /// Returns whether the board is laid out differently from before.
    bool setBindings(Bindings bindings);
    void observe();
    void setLive(bool live) { m_live = live; }
    void beginWrite(const QString &name, const Value &value);
    void endWrite(const QString &name);
    void markSaved();
    void markSavedAtNextConnection() { m_restarting = true; }

private:
    struct Write {
        int count = 0;
        std::optional<Value> latest;
    };

    [[nodiscard]] Result<void> checkWritable(const QString &name) const;

    Bindings m_bindings;
    QList<Observation> m_observed;
    QList<Observation> m_saved;
    QHash<QString, Write> m_writes;
    bool m_live = false;
    bool m_restarting = false;
};

Failure unknownName(const QString &name);

} // namespace pinbench
