#pragma once

#include "protocols/base/task.h"
#include "protocols/device/description.h"

#include <functional>

namespace pinbench {

/// What a driver last learned about one channel or setting.
struct Observation {
    std::optional<Value> value;
    std::optional<qint64> raw;  ///< The board's own count behind a converted value.
    QString note;               ///< Why there is no value, or what qualifies it.
    std::optional<bool> preset; ///< For an input pin: the level that it will drive as an output.

    bool idle = false;      ///< The value has no effect at present.
    bool overruled = false; ///< Another setting decides it, or keeps it from being written.

    bool operator==(const Observation &other) const = default;
};

/// Gives the value that a setting has, or will have after the writes that are planned.
using Lookup = std::function<std::optional<Value>(const QString &name)>;

/// Ties a channel or a setting to its driver.
struct Binding {
    /// From what the driver has read; never from the network.
    std::function<Observation()> observe;
    /// Writes a checked value and reads it back. Absent where the value is read-only.
    std::function<Task<void>(const Value &)> write;
    /// Present where the range depends on other settings.
    std::function<Range(const Lookup &)> range;
    /// Present where the harm that a write can do depends on the board's state.
    std::function<QString(const Value &)> warning;
};

/// Of a whole port whose pins have no direction settings.
struct PortState {
    PinDirection direction = PinDirection::Unknown;
    QString note; ///< How that is known.
};

/// Ties a port to its driver. Each function touches only the pins in its mask.
struct PortBinding {
    std::function<Observation(int bit)> observe;
    std::function<Task<void>(PinMask mask, PinMask levels)> write;
    /// For PinDirection::Configurable.
    std::function<PinMask()> outputs;
    std::function<Task<void>(PinMask mask, bool output)> setDirection;
    std::function<PinMask()> knownDirections; ///< Absent where all are.
    Persistence directions = Persistence::Volatile;
    /// For PinDirection::Unknown, where the driver may come to know better.
    std::function<PortState()> state;
};

/// Runs an action and says what came of it.
using Performer = std::function<Task<QString>(const Arguments &)>;

/// A board as its driver describes it: an entry for each channel, setting and action, with the code behind
/// it.
class Bindings
{
public:
    struct Entry {
        QString name;
        Domain domain;
        Persistence persistence = Persistence::Volatile;
        Binding binding;
    };

    void setIdentity(const Identity &identity) { m_description.identity = identity; }
    void add(const Channel &channel, Binding binding);
    void add(const Setting &setting, Binding binding);
    void add(const Action &action, Performer performer);
    /// Adds the port, its pins, and their direction settings. `pins` go by bit, nameless where there is none.
    void add(Port port, const QList<Channel> &pins, const PortBinding &binding);

    [[nodiscard]] const Description &description() const { return m_description; }
    [[nodiscard]] const QList<Entry> &entries() const { return m_entries; }
    /// -1 if there is no such entry. Letter case is ignored.
    [[nodiscard]] qsizetype indexOf(const QString &name) const { return m_index.value(name.toLower(), -1); }
    [[nodiscard]] PortState stateOf(const Port &port) const;
    [[nodiscard]] PortBinding port(const QString &name) const { return m_ports.value(name); }
    [[nodiscard]] Performer performer(const QString &name) const { return m_performers.value(name); }
    /// Whether the same panels would be built for both.
    [[nodiscard]] bool hasSameEntries(const Bindings &other) const;

private:
    void addEntry(Entry entry);

    Description m_description;
    QList<Entry> m_entries;
    QHash<QString, qsizetype> m_index;
    QHash<QString, PortBinding> m_ports;
    QHash<QString, Performer> m_performers;
};

} // namespace pinbench
