#pragma once

#include "protocols/link/dialect.h"

#include <QByteArray>

namespace pinbench {
struct NetworkConfig;
}

namespace pinbench::ethdio48 {

/// The four ASCII letters of a packet's type.
namespace type {
constexpr QByteArrayView readAll = "RADI";
constexpr QByteArrayView writeAll = "WADO";
constexpr QByteArrayView writeMasked = "WPDO";
constexpr QByteArrayView readStatus = "RSta";
constexpr QByteArrayView changeNetwork = "ChNW";
constexpr QByteArrayView changeIp = "ChIP";
constexpr QByteArrayView changeMask = "ChSN";
constexpr QByteArrayView changeGateway = "ChGW";
constexpr QByteArrayView changeDirections = "ChIO";
constexpr QByteArrayView readOk = "R_OK";
constexpr QByteArrayView writeOk = "W_OK";
constexpr QByteArrayView error = "_Err";
} // namespace type

constexpr qsizetype typeSize = 4;
constexpr qsizetype longestBody = 255;
constexpr qsizetype usualBytes = 6;
/// The most data bytes whose masked write still fits a packet.
constexpr qsizetype mostDataBytes = 125;
/// What our simulator, and no real board, gives as its status.
constexpr QByteArrayView simulatorStatus = "Pinbench simulator";

struct Packet {
    QByteArray type;
    QByteArray payload;
};

QByteArray encode(QByteArrayView type, QByteArrayView payload = {});
/// `bytes` is one whole packet.
Packet decode(QByteArrayView bytes);
/// With its length in front, as data travels.
QByteArray counted(QByteArrayView data);

QByteArray writeAll(QByteArrayView data);
QByteArray writeMasked(QByteArrayView mask, QByteArrayView data);
/// The likely form: a level byte for each port, and one byte with a bit for each. Its polarity is not known.
QByteArray changeDirections(QByteArrayView levels, quint8 bits);
QByteArray changeNetwork(const NetworkConfig &config);

Cut cut(QByteArrayView stream, QByteArrayView request = {});
/// Replies carry no ID: whatever comes next is the answer.
Match match(QByteArrayView request, QByteArrayView frame);

/// The payload of an _Err packet in words.
QString errorText(QByteArrayView payload);

} // namespace pinbench::ethdio48
