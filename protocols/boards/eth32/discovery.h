#pragma once

#include "protocols/device/board_type.h"

// The configuration protocol on UDP 7151. Fields are big-endian.

namespace pinbench::eth32 {

struct Nameplate {
    Mac mac;
    quint8 product = 0;
    quint16 batch = 0;
    quint16 unit = 0;
};

struct Addressing {
    NetworkConfig network;
    bool dhcp = false;
};

DiscoveryProtocol discoveryProtocol();
QString allowConfigAdvice();

QByteArray configQuery();
/// `serial` is batch and unit, as a board's answer has them.
QByteArray setPacket(const Mac &mac, const QByteArray &serial, const Addressing &addressing);

// The board's side.
QByteArray configReply(const Nameplate &board, const NetworkConfig &stored, quint8 firmware,
                       bool allowsConfig);
bool isActiveQueryFor(QByteArrayView datagram, const Nameplate &board);
QByteArray activeReply(const Nameplate &board, const Addressing &active);
/// Nothing unless MAC, serial and checksum are right.
std::optional<Addressing> parseSetPacket(QByteArrayView datagram, const Nameplate &board);
QByteArray confirmation(bool saved);

} // namespace pinbench::eth32
