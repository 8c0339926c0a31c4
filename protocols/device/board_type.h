#pragma once

#include "protocols/device/description.h"
#include "protocols/link/dialect.h"
#include "protocols/link/wire.h"

#include <memory>

namespace pinbench {

class Driver;
class Link;
class Simulator;
struct BoardType;
struct SimulatorSetup;

/// SCHEME://HOST[:PORT]
struct BoardAddress {
    const BoardType *type = nullptr;
    Endpoint endpoint;

    /// `host` is HOST[:PORT] as the user typed it.
    static Result<BoardAddress> fromHost(const BoardType &type, Transport transport, const QString &host);
    /// Over TCP, on the board's usual port.
    static BoardAddress at(const BoardType &type, const QHostAddress &ip);

    [[nodiscard]] QString toString() const;
    /// HOST, with :PORT where that is not the usual one.
    [[nodiscard]] QString hostAndPort() const;
    /// Null where the host is a name.
    [[nodiscard]] QHostAddress ip() const { return QHostAddress(endpoint.host); }
    [[nodiscard]] BoardAddress movedTo(const QHostAddress &newIp) const;

    bool operator==(const BoardAddress &other) const { return toString() == other.toString(); }
};

/// A board that has answered a scan.
struct FoundBoard {
    const BoardType *type = nullptr;
    Identity identity;
    QString name;
    NetworkConfig network;
    QString adapter;            ///< Where the answer came in.
    bool foreignSubnet = false; ///< That adapter cannot reach its address.

    [[nodiscard]] BoardAddress address() const { return BoardAddress::at(*type, network.ip); }
    [[nodiscard]] bool isSameBoard(const FoundBoard &other) const
    {
        return type == other.type && identity.mac == other.identity.mac;
    }
};

/// How boards of one type are found, and given an address, by UDP broadcast.
struct DiscoveryProtocol {
    quint16 port = 0;
    QByteArray (*query)() = nullptr;
    /// Fills in identity, name and network. Nothing for any other datagram.
    std::optional<FoundBoard> (*parseAnswer)(QByteArrayView datagram) = nullptr;
    /// The datagram that readdresses the board with this MAC. It is safe to repeat.
    QByteArray (*assignment)(const Mac &mac, const NetworkConfig &config) = nullptr;
    /// What keeps such a board from moving.
    QString (*assignmentAdvice)() = nullptr;
};

/// One family of boards. protocols/boards.cpp lists them.
struct BoardType {
    QString scheme;
    QString name; ///< Vendor and model.
    quint16 tcpPort = 0;
    quint16 udpPort = 0; ///< 0 where the board takes no requests over UDP.
    QString factoryAddress;
    bool hasGateway = true;
    QString demoName;
    QHash<QString, QString> demoLabels; ///< By channel: what the simulator has wired there.
    Dialect dialect;
    std::unique_ptr<Driver> (*makeDriver)(Link &link) = nullptr;
    Result<std::unique_ptr<Simulator>> (*makeSimulator)(const SimulatorSetup &setup) = nullptr;
    std::optional<DiscoveryProtocol> discovery;
    /// Why the vendor advises against an address that is otherwise valid; may be absent.
    QString (*addressWarning)(const QHostAddress &ip) = nullptr;

    [[nodiscard]] quint16 port(Transport transport) const
    {
        return transport == Transport::Tcp ? tcpPort : udpPort;
    }
    [[nodiscard]] QString schemeFor(Transport transport) const;
};

} // namespace pinbench
