#pragma once

#include "protocols/device/board_type.h"

// Finding and configuring modules on UDP 9912. Parameters are ASCII text with no terminator.

namespace pinbench::roeth {

enum class NetCommand : quint8 { Find = 1, Get, Set, Apply, FindWithConfig };
enum class NetParameter : quint8 { None = 0, Name = 1, Ip = 2, Mask = 3, Gateway = 4, ModuleId = 7 };

constexpr quint16 discoveryPort = 9912;
constexpr qsizetype nameSize = 64;
constexpr quint8 roEthId = 8;
constexpr qsizetype configurationSize = 245;

struct NetRequest {
    NetCommand command = NetCommand::Find;
    NetParameter parameter = NetParameter::None;
    std::optional<Mac> mac; ///< For all but the two that find.
    QByteArray data;
};

/// Modules can leave the factory with it.
Mac defaultMac();
/// From a scan's answer, or from the same bytes over TCP.
void readConfiguration(QByteArrayView configuration, FoundBoard &board);

DiscoveryProtocol discoveryProtocol();
QByteArray encodeNetRequest(const NetRequest &request);
std::optional<FoundBoard> parseFindAnswer(QByteArrayView datagram);
QString describeDatagram(Direction direction, QByteArrayView datagram, QByteArrayView request);

// The module's side.
std::optional<NetRequest> decodeNetRequest(QByteArrayView datagram);
QByteArray netReply(NetCommand command, const Mac &mac, const QByteArray &payload);
QByteArray encodeConfiguration(const NetworkConfig &network, const QByteArray &name, bool writeProtected,
                               quint16 tcpPort);

} // namespace pinbench::roeth
