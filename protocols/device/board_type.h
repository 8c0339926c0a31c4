#pragma once

#include "protocols/device/capabilities.h"
#include "protocols/device/description.h"
#include "protocols/device/fitting/register_map.h"
#include "protocols/link/board_socket.h"
#include "protocols/link/dialect.h"

#include <memory>
#include <span>

namespace pinbench {

class Driver;
class Link;
class Simulator;
struct BoardType;
struct SimulatorSetup;

/// SCHEME://HOST[:PORT][/UNIT]
struct BoardAddress {
    const BoardType *type = nullptr;
    Endpoint endpoint;
    int unit = 1; ///< Behind a gateway, for a family with a map.

    /// `host` is HOST[:PORT] as the user typed it.
    static Result<BoardAddress> fromHost(const BoardType &type, Transport transport, const QString &host);
    /// Over TCP, on the board's usual port.
    static BoardAddress at(const BoardType &type, const QHostAddress &ip);

    [[nodiscard]] QString toString() const;
    /// HOST, with :PORT and /UNIT where those are not the usual ones.
    [[nodiscard]] QString hostAndPort() const;
    /// Null where the host is a name.
    [[nodiscard]] QHostAddress ip() const { return QHostAddress(endpoint.host); }
    [[nodiscard]] BoardAddress movedTo(const QHostAddress &newIp) const;

    /// On that adapter. Loopback needs none.
    [[nodiscard]] BoardAddress via(const QString &adapter) const;

    /// One address on two adapters is two places.
    bool operator==(const BoardAddress &other) const;
};

Result<int> parseUnit(const QString &text);

/// Of several ways, the last counts.
enum class Heard { ByConnection, ByDatagram, ByBroadcast };

/// A board that has answered a scan or a probe.
struct FoundBoard {
    const BoardType *type = nullptr;
    Identity identity;
    AddressSettings settings;            ///< Those in use. The address is 0.0.0.0 while it waits for DHCP.
    std::optional<NetworkConfig> stored; ///< Where the board tells those apart.
    std::optional<bool> locked;          ///< It refuses changes to its address.
    QByteArray key;                      ///< What its vendor's procedure needs besides the MAC.
    bool hasDefaultMac = false;          ///< Several boards can have its MAC, so `identity` leaves it out.
    QString adapter;                     ///< Where the answer came in.
    bool foreignSubnet = false;          ///< That adapter cannot reach its address.
    Heard heard = Heard::ByConnection;

    [[nodiscard]] const QHostAddress &ip() const { return settings.network.ip; }
    [[nodiscard]] bool hasAddress() const { return ip().toIPv4Address() != 0; }
    /// A simulator without an address counts.
    [[nodiscard]] bool isOnLoopback() const { return hasAddress() ? ip().isLoopback() : identity.simulated; }
    [[nodiscard]] BoardAddress address() const;
    /// Its name, or else its model.
    [[nodiscard]] QString title() const;
    /// By MAC or serial, or for lack of both by address.
    [[nodiscard]] bool isSameBoard(const FoundBoard &other) const;
    /// Takes over all that a newer answer from the same board knows.
    void merge(const FoundBoard &newer);
};

/// Datagrams to a board's discovery port, by broadcast or to its host. They must be safe to repeat.
class Datagrams : public Capability
{
public:
    enum class Pace {
        Quick,
        Patient, ///< For a request that keeps the board busy. Repeats would queue up behind it.
    };

    /// Repeats the request until an answer is accepted, and returns that.
    virtual Task<QByteArray> ask(QByteArray request, std::function<bool(QByteArrayView)> accepts,
                                 Pace pace) = 0;
    /// Sends it a few times, and expects nothing.
    virtual Task<void> tell(QByteArray request) = 0;
};

/// How boards of one type are found, and perhaps given an address, by UDP.
struct DiscoveryProtocol {
    quint16 port = 0;
    bool answersToOwnPort = false; ///< Answers may come to that port here, and not to the sender's.
    /// The board may report an address that it does not use yet, so where it spoke from counts.
    bool trustSender = true;
    QByteArrayList queries;
    /// Nothing for any other datagram.
    std::optional<FoundBoard> (*parseAnswer)(QByteArrayView datagram) = nullptr;
    /// Empty for any other datagram.
    Describe describe = nullptr;
    /// Asks for what a scan does not tell. May be absent.
    Task<FoundBoard> (*inspect)(Datagrams &datagrams, FoundBoard board) = nullptr;
    /// Absent where an address is set over a connection only. TimedOut means that it may have worked.
    Task<void> (*assign)(Datagrams &datagrams, FoundBoard board, AddressSettings settings) = nullptr;
    bool assignsByMacAlone = false; ///< Also a board that has not been heard.
    bool assignsName = false;
    std::optional<Mac> defaultMac; ///< Several boards can have it, so nothing is broadcast to it.
};

/// What can be set with a board's address, and how.
struct AddressFeatures {
    bool gateway = true;
    bool dhcp = false;
    bool ports = false;
    qsizetype nameLength = 0;
    bool byConnection = false; ///< Its driver has a NetworkSetup.
    QString stayAdvice;        ///< What to try when it has not moved.
    QString lockAdvice;
    /// Why the vendor advises against an address that is otherwise valid; may be absent.
    QString (*warning)(const QHostAddress &ip) = nullptr;
};

/// One family of boards. protocols/boards/registry.cpp lists them.
struct BoardType {
    QString scheme;
    QString name; ///< Vendor and model.
    quint16 tcpPort = 0;
    quint16 udpPort = 0;   ///< 0 where the board takes no requests over UDP.
    NetworkConfig factory; ///< Null where the family has no one factory address.
    QString factoryRemark; ///< What qualifies it, with %1 for the address.
    Dialect dialect;
    std::unique_ptr<Driver> (*makeDriver)(Link &link, const BoardAddress &address) = nullptr;
    Result<std::unique_ptr<Simulator>> (*makeSimulator)(const SimulatorSetup &setup) = nullptr;
    std::optional<DiscoveryProtocol> discovery;
    AddressFeatures addressing;
    QString lamp; ///< The pin or the action by which it can show itself, if any.
    bool hasI2c = false;
    bool macFromWire = false; ///< It tells no MAC or serial, so the neighbour table is asked.
    /// Present for a family of many makers, whose channels come from a map. Its port is probed only on
    /// request.
    RegisterMap (*simulatorMap)() = nullptr;

    [[nodiscard]] bool takesMap() const { return simulatorMap != nullptr; }
    [[nodiscard]] QString factoryAddress() const;
    [[nodiscard]] bool takesAddress() const
    {
        return addressing.byConnection || (discovery && discovery->assign != nullptr);
    }
    [[nodiscard]] quint16 port(Transport transport) const
    {
        return transport == Transport::Tcp ? tcpPort : udpPort;
    }
    [[nodiscard]] QString schemeFor(Transport transport) const;
};

/// They outlive whatever is given them.
using BoardTypes = std::span<const BoardType>;

} // namespace pinbench
