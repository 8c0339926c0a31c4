#pragma once

#include "protocols/device/bindings.h"
#include "protocols/device/fitting/fitting.h"
#include "protocols/device/refusals.h"
#include "protocols/link/link.h"

namespace pinbench {

class I2cBus;
class Memory;
class VirtualMachine;
struct BoardAddress;

/// Speaks one board's protocol. Device calls it with the link's turn held, so nothing here overlaps.
///
/// A driver keeps an image of what it has read. Its bindings observe that image, and every write reads
/// back into it, so the image only ever holds what the board has said.
class Driver : public QObject
{
    Q_OBJECT

public:
    explicit Driver(Link &link) : m_link(link) {}

    /// Runs on each new connection: finds out what the board is, and reads all of it. Changes nothing.
    virtual Task<Bindings> identify() = 0;
    /// Runs once the board has been recognised as the right one: subscribes this connection to its events.
    virtual Task<void> subscribeAgain() { return ready<void>({}); }
    /// As the polls have last read it, where they do. Over UDP, boards can change places with no outage.
    [[nodiscard]] virtual std::optional<Identity> polledIdentity() const { return std::nullopt; }
    /// Whether this driver has itself told its board to take this identity, which then is no other board's.
    [[nodiscard]] virtual bool hasAssigned(const Identity & /*identity*/) const { return false; }
    /// Reads every channel, and as many settings as are due. Changes nothing.
    virtual Task<void> poll() = 0;
    /// Reads every channel and every setting.
    virtual Task<void> readAll() { return poll(); }

    /// Something about the board's present state that the user should keep in view.
    [[nodiscard]] virtual QString caution() const { return {}; }
    /// What is always true of such a board, and good to know.
    [[nodiscard]] virtual QString remark() const { return {}; }
    /// What the board may do by itself once Pinbench disconnects.
    [[nodiscard]] virtual QString disconnectWarning() const { return {}; }

    /// Its network settings, as far as the connection tells them.
    virtual AddressSettings reportedNetwork()
    {
        return network() != nullptr ? network()->addressSettings() : AddressSettings();
    }

    virtual FittedChannels *fitted() { return nullptr; }
    virtual RangeAccess *ranges() { return nullptr; }
    virtual RegisterAccess *registers() { return nullptr; }
    virtual NetworkSetup *network() { return nullptr; }
    virtual RawRequests *rawRequests() { return nullptr; }
    virtual I2cBus *i2c() { return nullptr; }
    virtual Memory *memory() { return nullptr; }
    virtual VirtualMachine *virtualMachine() { return nullptr; }
    /// Ports of the same host that carry plain bytes: to a UART, or to a program.
    [[nodiscard]] virtual QList<StreamPort> streamPorts(Topic /*topic*/) const { return {}; }

signals:
    void reported(const pinbench::BoardEvent &event);

protected:
    [[nodiscard]] Link &link() const { return m_link; }
    /// For a board that cannot be asked over its connection: the address at which it answers.
    void describePeerAddress(Bindings &bindings) const;
    void report(BoardEvent::Kind kind, const QString &channel, const QString &text,
                Topic topic = Topic::Events);
    void reportEdge(const QString &pin, bool level);

private:
    Link &m_link;
};

template <typename Concrete>
std::unique_ptr<Driver> makeDriver(Link &link, const BoardAddress & /*address*/)
{
    return std::make_unique<Concrete>(link);
}

/// Pins of which only the names are known.
QList<Channel> plainPins(const QStringList &names);
/// Each shown as it is typed.
Choices plainChoices(const QStringList &keys);

enum class AddressPart { Ip, Mask, Gateway };
/// net.address, net.mask or net.gateway, which only the address procedure changes.
Setting addressSetting(AddressPart part, Persistence persistence = Persistence::Permanent);
/// For a number that is known to Pinbench alone. `kept` outlives the table.
Binding keptIn(std::optional<double> &kept, double fallback);

/// For a value whose request the board has refused or ignored.
Observation notAnswered();
Observation observeBit(quint64 bits, int bit);
/// Unknown if the board gave a code that has no choice.
Observation observeChoice(const Choices &choices, qsizetype index);

} // namespace pinbench
