#include "app/bench/traffic/capture.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/network/ip_settings.h"
#include <QFileInfo>

namespace pinbench {
namespace {

constexpr quint32 sectionBlock = 0x0A0D0D0A;
constexpr quint32 interfaceBlock = 1;
constexpr quint32 packetBlock = 6;
constexpr quint32 byteOrderMark = 0x1A2B3C4D;
constexpr quint16 rawIpLinkType = 101;
constexpr quint8 tcpProtocol = 6;
constexpr quint8 udpProtocol = 17;
constexpr qsizetype largestPayload = 60000;

QByteArray pcapngBlock(quint32 type, QByteArray body)
{
    body.append((4 - body.size() % 4) % 4, '\0');
    const QByteArray length = toLittleEndian(body.size() + 12, 4);
    return toLittleEndian(type, 4) + length + body + length;
}

} // namespace

QByteArray PcapngEncoder::header()
{
    const QByteArray unknownLength(8, '\xFF');
    return pcapngBlock(sectionBlock,
                       toLittleEndian(byteOrderMark, 4) + toLittleEndian(1, 4) + unknownLength) +
           pcapngBlock(interfaceBlock, toLittleEndian(rawIpLinkType, 8));
}

QByteArray PcapngEncoder::packets(const Traffic &traffic)
{
    const auto microseconds = static_cast<quint64>(traffic.time.toMSecsSinceEpoch()) * 1000;
    QByteArray blocks;
    for (qsizetype start = 0; start < traffic.bytes.size(); start += largestPayload) {
        const QByteArray packet = transportPacket(traffic, traffic.bytes.mid(start, largestPayload));
        const QByteArray size = toLittleEndian(packet.size(), 4);
        blocks += pcapngBlock(packetBlock, toLittleEndian(0, 4) + toLittleEndian(microseconds >> 32, 4) +
                                               toLittleEndian(microseconds, 4) + size + size + packet);
    }
    return blocks;
}

QByteArray PcapngEncoder::transportPacket(const Traffic &traffic, const QByteArray &payload)
{
    const bool sent = traffic.direction == Direction::Sent;
    const SocketAddress &from = sent ? traffic.local : traffic.remote;
    const SocketAddress &to = sent ? traffic.remote : traffic.local;
    const bool tcp = traffic.transport == Transport::Tcp;
    const quint8 protocol = tcp ? tcpProtocol : udpProtocol;

    QByteArray segment = toBigEndian(from.port, 2) + toBigEndian(to.port, 2);
    if (tcp) {
        const auto flow = [](const SocketAddress &a, const SocketAddress &b) {
            return u"%1:%2>%3:%4"_s.arg(a.host.toString(), QString::number(a.port), b.host.toString(),
                                        QString::number(b.port));
        };
        const quint32 acknowledged = m_sequence.value(flow(to, from));
        quint32 &sequence = m_sequence[flow(from, to)];
        // Five words of header, PSH and ACK, the widest window.
        segment += toBigEndian(sequence + 1, 4) + toBigEndian(acknowledged + 1, 4) +
                   bytesOf({0x50, 0x18, 0xFF, 0xFF, 0, 0, 0, 0});
        sequence += static_cast<quint32>(payload.size());
    } else {
        segment += toBigEndian(payload.size() + 8, 2) + bytesOf({0, 0});
    }
    segment += payload;

    const QByteArray hosts = ipBytes(from.host) + ipBytes(to.host);
    const QByteArray pseudoHeader = hosts + bytesOf({0, protocol}) + toBigEndian(segment.size(), 2);
    segment.replace(tcp ? 16 : 6, 2, toBigEndian(internetChecksum(pseudoHeader + segment), 2));

    QByteArray ip = bytesOf({0x45, 0}) + toBigEndian(segment.size() + 20, 2) +
                    bytesOf({0, 0, 0x40, 0, 64, protocol, 0, 0}) + hosts;
    ip.replace(10, 2, toBigEndian(internetChecksum(ip), 2));
    return ip + segment;
}

Result<void> Capture::start(const QString &path, TrafficTap &tap)
{
    m_file.setFileName(path);
    if (!m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        return invalid(tr("Cannot write %1: %2.").arg(path, m_file.errorString()));
    append(PcapngEncoder::header());
    if (!m_status && QFileInfo(path).isFile())
        m_file.remove();
    connect(&tap, &TrafficTap::passed, this,
            [this](const Traffic &traffic) { append(m_encoder.packets(traffic)); });
    return m_status;
}

void Capture::append(const QByteArray &bytes)
{
    if (!m_status)
        return;
    // After a short write, only the next one tells the cause.
    if (const qint64 written = m_file.write(bytes);
        written != bytes.size() &&
        (written < 0 || m_file.write(bytes.mid(written)) != bytes.size() - written))
        m_status = invalid(tr("Cannot write %1: %2.").arg(m_file.fileName(), m_file.errorString()));
}

} // namespace pinbench
