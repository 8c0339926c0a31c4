#pragma once

#include "protocols/link/result.h"

#include <QHostAddress>

#include <optional>

namespace pinbench {

class Mac
{
public:
    static constexpr qsizetype size = 6;

    /// Six bytes, in the order in which they are written.
    explicit Mac(QByteArrayView bytes);
    /// With colons, dashes, dots or nothing between the digits.
    static Result<Mac> parse(const QString &text);

    [[nodiscard]] QByteArray bytes() const;
    /// "00:50:c2:30:81:00"
    [[nodiscard]] QString toString() const;

    /// Refuses a group address and all zeros.
    [[nodiscard]] Result<void> checkSingle() const;

    bool operator==(const Mac &other) const = default;

private:
    quint64 m_number;
};

/// Four decimal octets. Unlike QHostAddress, this takes "010" as ten and refuses short forms like "10.1".
Result<QHostAddress> parseIp(const QString &text);
QHostAddress ipFromBytes(QByteArrayView bigEndian);
QByteArray ipBytes(const QHostAddress &ip);

QHostAddress maskOfPrefix(int prefix);
/// Nothing for a mask with holes.
std::optional<int> prefixOfMask(const QHostAddress &mask);
/// A dotted mask or a prefix length.
Result<QHostAddress> parseMask(const QString &text);

struct NetworkConfig {
    QHostAddress ip;
    QHostAddress mask;    ///< Null where it is unknown.
    QHostAddress gateway; ///< Null where there is none, or it is unknown.

    /// "192.168.1.40/24", with the mask in either form.
    static Result<NetworkConfig> parse(const QString &text);

    [[nodiscard]] QString toString() const;
    [[nodiscard]] bool contains(const QHostAddress &other) const;
    [[nodiscard]] QHostAddress broadcast() const;
    /// Refuses what no host can have.
    [[nodiscard]] Result<void> check() const;
};

} // namespace pinbench
