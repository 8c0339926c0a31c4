#pragma once

#include "protocols/boards/lani2c/codec.h"
#include "protocols/device/description.h"

namespace pinbench::lani2c {

/// One value of the network configuration: where GET NET CONFIG has it, and the command that sets it.
struct NetField {
    Command command;
    qsizetype offset;
    qsizetype size;
};

namespace field {
constexpr NetField gateway{Command::SetGateway, 0, 4};
constexpr NetField mask{Command::SetMask, 4, 4};
constexpr NetField ip{Command::SetIp, 8, 4};
constexpr NetField tcpPort{Command::SetTcpPort, 12, 2};
constexpr NetField udpPort{Command::SetUdpPort, 14, 2};
constexpr NetField vmTcpPort{Command::SetVmTcpPort, 16, 2};
constexpr NetField vmUdpPort{Command::SetVmUdpPort, 18, 2};
constexpr NetField mac{Command::SetMac, 20, 6};
constexpr NetField linkCheck{Command::SetLinkCheck, 26, 1};
constexpr NetField keepAlive{Command::SetKeepAlive, 27, 1};
constexpr NetField vmKeepAlive{Command::SetVmKeepAlive, 28, 1};
inline constexpr std::array all{gateway,   mask, ip,        tcpPort,   udpPort,    vmTcpPort,
                                vmUdpPort, mac,  linkCheck, keepAlive, vmKeepAlive};
} // namespace field

constexpr int secondsPerTick = 5;

/// The body of a GET NET CONFIG reply.
class NetConfig
{
public:
    static constexpr qsizetype size = 29;

    NetConfig() = default;
    static Result<NetConfig> parse(const QByteArray &body);

    [[nodiscard]] const QByteArray &body() const { return m_body; }
    [[nodiscard]] QByteArray bytes(NetField field) const { return m_body.sliced(field.offset, field.size); }
    [[nodiscard]] quint16 number(NetField field) const;
    void set(NetField field, QByteArrayView bytes) { m_body.replace(field.offset, field.size, bytes); }

    /// The manual draws IP values low byte first. Whether this adapter agrees shows in its mask, which is
    /// contiguous in only one order. Nothing if it is so in both or in neither.
    [[nodiscard]] std::optional<bool> lowByteFirst() const;
    /// Refuses where the order cannot be told.
    [[nodiscard]] Result<QByteArray> encodeIp(const QHostAddress &ip) const;
    [[nodiscard]] NetworkConfig network() const;
    [[nodiscard]] AddressSettings addressSettings() const
    {
        return {.network = network(), .tcpPort = number(field::tcpPort), .udpPort = number(field::udpPort)};
    }
    /// Without a MAC if that is all zeros, as it is in many adapters.
    [[nodiscard]] Identity identity() const;

private:
    QByteArray m_body = QByteArray(size, '\0');
};

} // namespace pinbench::lani2c
