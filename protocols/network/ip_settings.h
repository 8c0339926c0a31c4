#pragma once

#include "protocols/base/result.h"

#include <QHostAddress>

#include <optional>

namespace pinbench {

/// Four decimal octets. Unlike QHostAddress, this takes "010" as ten and refuses short forms like "10.1".
Result<QHostAddress> parseIp(const QString &text);
QHostAddress ipFromBytes(QByteArrayView bigEndian);
QByteArray ipBytes(const QHostAddress &ip);

QHostAddress maskOfPrefix(int prefix);
/// Nothing for a mask with holes.
std::optional<int> prefixOfMask(const QHostAddress &mask);
/// A dotted mask or a prefix length.
Result<QHostAddress> parseMask(const QString &text);

template <typename T>
void takeIfGiven(T &known, const T &offered)
{
    if (offered != T())
        known = offered;
}

struct NetworkConfig {
    QHostAddress ip;
    QHostAddress mask;    ///< Null where it is unknown.
    QHostAddress gateway; ///< 0.0.0.0 for none. Null where it is unknown, or is to be left alone.

    /// "192.168.1.40/24", with the mask in either form.
    static Result<NetworkConfig> parse(const QString &text);

    [[nodiscard]] QString toString() const;
    [[nodiscard]] bool contains(const QHostAddress &other) const;
    [[nodiscard]] QHostAddress broadcast() const;
    /// With the network address, and no gateway.
    [[nodiscard]] NetworkConfig subnet() const
    {
        return {QHostAddress(ip.toIPv4Address() & mask.toIPv4Address()), mask};
    }
    /// Refuses what no host can have.
    [[nodiscard]] Result<void> check() const;
    [[nodiscard]] bool hasGateway() const { return gateway.toIPv4Address() != 0; }

    bool operator==(const NetworkConfig &other) const = default;
};

/// All that goes with a board's address. What is absent is unknown, or is to be left alone.
struct AddressSettings {
    NetworkConfig network;
    std::optional<bool> dhcp;
    std::optional<QString> name;
    std::optional<quint16> tcpPort;
    std::optional<quint16> udpPort;

    /// Whether a board with these settings has all that is `wanted`, as far as they are known.
    [[nodiscard]] bool fulfils(const AddressSettings &wanted) const;
    /// Takes over all that `newer` has.
    void merge(const AddressSettings &newer);
    /// "192.168.1.40/24, gateway 192.168.1.1, name Pump"
    [[nodiscard]] QString toString() const;

    bool operator==(const AddressSettings &other) const = default;
};

} // namespace pinbench
