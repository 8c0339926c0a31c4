#pragma once

#include "protocols/device/board_labels.h"
#include "protocols/device/board_recognition.h"
#include "protocols/device/board_type.h"
#include "protocols/device/driver.h"
#include "protocols/device/history/history.h"
#include "protocols/device/poller.h"
#include "protocols/device/pulses.h"
#include "protocols/device/readings.h"

namespace pinbench {

enum class ConnectionState {
    Closed,
    Connecting,
    Online,
    Offline,
    Held, ///< Another board answers at the address. Nothing is written to it, and none of its values is kept.
};

struct DeviceOptions {
    LinkOptions link;
    /// With 0, the board is read only as often as the keep-alive needs.
    std::chrono::milliseconds pollInterval = 100ms;
    /// Polls at whole multiples of the interval, as all such devices do. Many boards then share each wake-up.
    bool pollInStep = false;
    /// Without one, no history is kept.
    std::shared_ptr<HistoryBudget> historyBudget;
};

/// One board as the rest of Pinbench sees it: connects, and runs the user's requests in order.
///
/// It keeps to the board that answers first, or to the one that it is told to expect. Any other is held.
///
/// Closing or destroying it ends every task it has handed out. It must not be destroyed from inside one of
/// its own signals or tasks; DevicePtr sees to that.
class Device : public QObject
{
    Q_OBJECT

public:
    Device(const BoardAddress &address, DeviceOptions options);
    ~Device() override;
    Q_DISABLE_COPY_MOVE(Device)

    void open();
    void close();
    /// Closes, and opens again where the same board is now.
    void reopenAt(const Endpoint &endpoint);
    /// The same, but one that is closed stays so.
    void moveTo(const Endpoint &endpoint);
    /// Ends when the board is online, or when the present or next attempt to reach it has failed.
    Task<void> whenOnline();

    [[nodiscard]] const BoardAddress &address() const { return m_address; }
    /// The IP address behind the host name, while connected.
    [[nodiscard]] QHostAddress peer() const { return m_link.peer(); }
    [[nodiscard]] const LinkOptions &linkOptions() const { return m_link.options(); }
    [[nodiscard]] ConnectionState state() const { return m_state; }
    [[nodiscard]] bool isOnline() const { return m_state == ConnectionState::Online; }
    [[nodiscard]] bool isHeld() const { return m_state == ConnectionState::Held; }
    /// Why the board is offline or held.
    [[nodiscard]] const Error &outage() const { return m_outage; }
    [[nodiscard]] std::chrono::microseconds roundTrip() const { return m_link.roundTrip(); }
    /// Outages, repeated datagrams, and requests that the board refused or answered wrongly.
    [[nodiscard]] int errorCount() const { return m_errorCount; }
    [[nodiscard]] const QString &lastError() const { return m_lastError; }

    /// The board that is meant, as it last answered. Nothing before the first contact.
    [[nodiscard]] const std::optional<KnownBoard> &known() const { return m_recognition.known(); }
    /// From the next connection on, this is the board that is meant. One that is held is tried again at once.
    void expect(const std::optional<KnownBoard> &board);
    void learnNetwork(const AddressSettings &settings);
    /// The board's settings have been stored while the device was closed.
    void noteSavedElsewhere() { m_readings.markSavedAtNextConnection(); }
    /// While it is held, the board that answers in its place.
    [[nodiscard]] const std::optional<KnownBoard> &otherBoard() const { return m_recognition.other(); }
    /// How the right board's network settings last turned out to differ from those that were known.
    [[nodiscard]] const QString &networkChange() const { return m_recognition.networkChange(); }

    [[nodiscard]] const Fitting &fitting() const { return m_fitting; }
    /// The connection stays. The task ends when the channels are described and read; offline, at once.
    Task<void> setFitting(const Fitting &fitting);

    History &history() { return m_history; }
    [[nodiscard]] const History &history() const { return m_history; }
    /// Empty until the board has been online once.
    [[nodiscard]] const Description &description() const { return m_readings.description(); }
    [[nodiscard]] const Readings &readings() const { return m_readings; }
    [[nodiscard]] Reading reading(const QString &name) const { return m_readings.reading(name); }
    /// What the workspace says about the board. Without a workspace, nothing.
    [[nodiscard]] const BoardLabels &labels() const;
    /// The view must last until another, or null, is set. Set it again when what it says has changed.
    void setLabels(const BoardLabels *labels);
    /// The user's name for it, or else its own, or else its model.
    [[nodiscard]] QString displayName() const;
    [[nodiscard]] bool isSimulated() const { return known() && known()->identity.simulated; }
    /// For its capabilities, to be used inside run().
    [[nodiscard]] Driver &driver() const { return *m_driver; }

    Poller &poller() { return m_poller; }
    [[nodiscard]] std::chrono::milliseconds pollInterval() const { return m_poller.interval(); }
    void setTimeout(std::chrono::milliseconds timeout) { m_link.setTimeout(timeout); }

    /// A locked board refuses everything that would change it, also what is already waiting.
    void setLocked(bool locked);
    [[nodiscard]] bool isLocked() const { return m_locked; }
    /// Why a request of this kind would be refused at present.
    [[nodiscard]] Result<void> checkAccess(Effect effect) const;
    [[nodiscard]] bool accepts(Effect effect) const { return checkAccess(effect).has_value(); }

    /// Only the end of a pulse passes the lock.
    enum class Lock { Obeyed, Passed };
    Task<void> set(QString name, Value value, Lock lock = Lock::Obeyed);
    Pulses &pulses() { return m_pulses; }
    /// Changes the pins in `mask` in one write.
    Task<void> setPins(QString port, PinMask mask, PinMask levels);
    /// Missing arguments take their presets. Returns what there is to say about the outcome.
    Task<QString> perform(QString action, Arguments arguments);
    /// Reads every channel and setting now.
    Task<void> refresh();

    /// Runs `operation` with the link to itself.
    template <typename T>
    Task<T> run(Effect effect, std::function<Task<T>()> operation, Priority priority = Priority::User);

signals:
    void stateChanged();
    /// The board has other channels or another identity than before. Panels start afresh.
    void described();
    /// The board is the same, but has other chips or another map.
    void refitted();
    /// Its address, its lock or what is known of it has changed. A new connection does not signal this.
    void factsChanged();
    /// Readings, labels, or what may be written may have changed.
    void updated();
    /// Every channel has just been read.
    void polled();
    void reported(const pinbench::BoardEvent &event);
    /// A control in the window is about to write this. Whoever keeps the journal listens.
    void writingByHand(const QString &name, const pinbench::Value &value);

private:
    Task<RequestQueue::Turn> takeTurn(Effect effect, Priority priority);
    Task<void> write(QStringList names, QList<Value> values, Effect effect,
                     std::function<Task<void>()> operation);
    Task<void> explainLostWrite(Error error, QStringList names);
    Task<QString> restoreMode(QString outcome, QString name, Value mode);
    Task<void> handshake();
    /// With the turn held: adds the fitted channels to the board's own, and reads them.
    Task<Bindings> withFitted();
    Task<void> readFitted(FittedChannels::Depth depth);
    Task<void> readEverything();
    Task<void> refit();
    /// Returns whether the board is laid out differently from before.
    bool adopt(Bindings bindings);
    [[nodiscard]] Identity withMacFromWire(Identity identity) const;
    [[nodiscard]] KnownBoard answeringBoard(const Description &description) const;
    Task<void> readChannels();
    void noteEvent(const BoardEvent &event);
    void goOffline(const Error &reason);
    void setState(ConnectionState state, const Result<void> &verdict);

    void countError(const QString &message);

    BoardAddress m_address;

    Link m_link;
    std::unique_ptr<Driver> m_driver;
    Fitting m_fitting;
    Bindings m_ownBindings;
    Readings m_readings;
    const BoardLabels *m_labels = nullptr;
    Pulses m_pulses{*this};
    History m_history;
    Poller m_poller;
    BoardRecognition m_recognition;
    QList<BoardEvent> m_earlyEvents; ///< From a board that has not been recognised yet.

    ConnectionState m_state = ConnectionState::Closed;
    Error m_outage;
    int m_errorCount = 0;
    QString m_lastError;
    QList<Promise<void>> m_awaitingOnline;

    bool m_locked = false;
};

struct CloseDevice {
    void operator()(Device *device) const
    {
        device->close();
        device->deleteLater();
    }
};
using DevicePtr = std::unique_ptr<Device, CloseDevice>;

template <typename T>
Task<T> Device::run(Effect effect, std::function<Task<T>()> operation, Priority priority)
{
    CO_LET(turn, co_await takeTurn(effect, priority));
    Result<T> result = co_await operation();
    turn.reset();
    if (!result && isOnline() && priority == Priority::User &&
        (result.error().kind == ErrorKind::Refused || result.error().kind == ErrorKind::Malformed))
        countError(result.error().message);
    m_poller.recordChanges();
    co_return std::move(result);
}

/// Completes an action's arguments with their presets, and checks them.
Result<Arguments> completeArguments(const Action &action, Arguments arguments);

} // namespace pinbench
