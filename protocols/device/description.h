#pragma once

#include "protocols/device/value.h"
#include "protocols/network/ip_settings.h"
#include "protocols/network/mac.h"

#include <QDateTime>
#include <QHash>

namespace pinbench {

struct Identity {
    QString model;
    QString firmware; ///< Empty where unknown, like the serial.
    QString serial;
    std::optional<Mac> mac;
    bool simulated = false;   ///< The board identifies itself as one of our simulators.
    bool macFromWire = false; ///< The neighbour table gave the MAC, which it cannot from behind a router.

    [[nodiscard]] QString macOrSerial() const { return mac ? mac->toString() : serial; }
    /// Whether there is a MAC or a serial that tells this board from others of its model.
    [[nodiscard]] bool isUnique() const { return mac || !serial.isEmpty(); }
    /// Whether both are one board, as far as a MAC or a serial that both have can tell.
    [[nodiscard]] std::optional<bool> isSame(const Identity &other) const
    {
        if (mac && other.mac)
            return mac == other.mac;
        return serial.isEmpty() || other.serial.isEmpty() ? std::nullopt
                                                          : std::optional(serial == other.serial);
    }
    [[nodiscard]] bool mayBe(const Identity &other) const { return isSame(other).value_or(true); }

    bool operator==(const Identity &other) const = default;
};

/// The panel that something belongs on.
enum class Topic { General, Pins, Analog, AnalogOutputs, Counters, Pwm, Events, I2c, Memory, Vm, Serial };

enum class ChannelKind { Pin, AnalogInput, AnalogOutput, Counter, Pwm };

constexpr bool isOutputKind(ChannelKind kind)
{
    return kind == ChannelKind::AnalogOutput || kind == ChannelKind::Pwm;
}

/// A live value. Names are in lower case.
struct Channel {
    QString name;
    ChannelKind kind = ChannelKind::Pin;
    Range range;
    QString connector; ///< Where the wire goes, if known.
    QString pin;       ///< The pin channel that a counter or a PWM output works through, if any.
    QString help;
};

enum class PinDirection {
    Input,
    Output,
    Configurable, ///< Each pin has a setting, directionSetting(pin).
    Unknown,      ///< The board cannot say. Pins can be written, and may not follow.
};

/// Up to eight pins that are written together.
struct Port {
    QString name;
    QString label;
    PinDirection direction = PinDirection::Configurable;
    QStringList pins; ///< By bit; empty where the bit has no pin.
    QString help;
};

using PinMask = quint8;

enum class Persistence {
    Volatile,    ///< Lost at power-off.
    AfterSave,   ///< Kept once the board's save action has run.
    Permanent,   ///< Stored for good as it is written.
    Connection,  ///< Belongs to our connection and changes nothing for anyone else.
    Application, ///< Known to Pinbench alone; never sent.
};

/// What a panel may do with a setting, beyond offering an editor.
enum class SettingRole {
    Plain,
    Direction,    ///< "input" or "output".
    Enable,       ///< The channels of its topic do not work while it is off.
    Mark,         ///< A level of its channel, to be drawn on the chart.
    Rollover,     ///< The last value of its counter before 0.
    Frequency,    ///< Of the PWM channels, in Hz.
    Waveform,     ///< "off", "normal" or "inverted".
    Subscription, ///< Whether some events are delivered.
    Address,      ///< Shown with the network settings, and changed only by the address procedure.
    Mode,         ///< Which commands the board takes. A job that changes it puts it back.
    Unrepeatable, ///< Cannot be read back, so it is only written by hand.
    PullUp,       ///< Of its pin.
    Protection,   ///< While it is on, the board's memory cannot be written.
};

struct Setting {
    QString name;
    QString label;
    Domain domain;
    Topic topic = Topic::General;
    QString channel; ///< The channel that it belongs to, if any.
    QString group;   ///< Its heading in the settings form, or among the subscriptions.
    SettingRole role = SettingRole::Plain;
    Persistence persistence = Persistence::Volatile;
    QString help;
    QString warning;         ///< Why changing it can do harm.
    bool individual = false; ///< It belongs to this one board, so no profile or plan sets it.
};

struct Parameter {
    QString name;
    QString label;
    Domain domain;
    std::optional<Value> preset; ///< Without one, the parameter must be given.
    Choices members;             ///< If any, the value lists some of these with commas, or is "none".
    bool scriptsOnly = false;    ///< The window always takes its preset.
};

using Arguments = QHash<QString, Value>;

enum class ActionEffect {
    Changes,
    OnlyReads,
    Synchronises, ///< Afterwards the running settings and the saved ones agree.
    Restarts,     ///< The same, and the connection ends.
};

/// A named one-shot.
struct Action {
    QString name;
    QString label;
    Topic topic = Topic::General;
    ActionEffect effect = ActionEffect::Changes;
    QList<Parameter> parameters;
    QString help;
    QString warning; ///< Why it is hard to undo.
    QString needs;   ///< The window does not offer it while this setting is idle.

    /// The warning, with what has been chosen. Empty if there is nothing to confirm.
    [[nodiscard]] QString warningFor(const QHash<QString, Value> &arguments) const;
};

/// What a board is and has. Panels and commands are built from this alone.
struct Description {
    Identity identity;
    QList<Channel> channels;
    QList<Port> ports;
    QList<Setting> settings;
    QList<Action> actions;

    [[nodiscard]] const Channel *channel(const QString &name) const;
    [[nodiscard]] const Port *port(const QString &name) const;
    [[nodiscard]] const Setting *setting(const QString &name) const;
    [[nodiscard]] const Action *action(const QString &name) const;
    [[nodiscard]] QList<Channel> channelsOf(ChannelKind kind) const;
    /// An empty channel selects the settings that belong to none.
    [[nodiscard]] QList<Setting> settingsOf(Topic topic, const QString &channel) const;
    [[nodiscard]] const Setting *settingWith(SettingRole role) const;
    [[nodiscard]] QList<Action> actionsOf(Topic topic) const;
    /// Of the channel itself if it has one, or else of the board.
    [[nodiscard]] const Setting *settingFor(SettingRole role, Topic topic, const QString &channel) const;
};

/// Something that a board reported unasked.
struct BoardEvent {
    enum class Kind { Digital, Analog, Counter, Data, Loss };

    QDateTime time;
    Kind kind = Kind::Digital;
    QString channel;
    QString text;
    Topic topic = Topic::Events; ///< A panel that shows it besides the events panel.
    std::optional<bool> level;   ///< What a pin has changed to.
};

QString directionSetting(const QString &pin);
Value directionValue(bool output);
bool isOutput(const Value &direction);

} // namespace pinbench
