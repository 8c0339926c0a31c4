#include "protocols/boards/ethdio48/describe.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/ethdio48/codec.h"
#include "protocols/network/ip_settings.h"

namespace pinbench::ethdio48 {
namespace {

QString describeAddresses(QByteArrayView payload)
{
    QStringList addresses;
    for (; payload.size() >= 4; payload = payload.sliced(4))
        addresses.append(ipFromBytes(payload.first(4)).toString());
    return addresses.join(u", "_s);
}

QString describePayload(const Packet &packet, QByteArrayView request)
{
    const QByteArray data = packet.payload.mid(1);
    if (packet.type == type::readAll)
        return u"read all ports"_s;
    if (packet.type == type::readStatus)
        return u"read the status"_s;
    if (packet.type == type::writeAll)
        return u"write all ports = "_s + hexDump(data);
    if (packet.type == type::writeMasked)
        return u"write %1 under the mask %2"_s.arg(hexDump(data.mid(data.size() / 2)),
                                                   hexDump(data.left(data.size() / 2)));
    if (packet.type == type::changeDirections && data.size() == usualBytes + 2)
        return u"direction bits %1, levels %2"_s.arg(hexDump(data.last(1)), hexDump(data.first(usualBytes)));
    if (packet.type == type::changeNetwork)
        return u"change address, mask and gateway to "_s + describeAddresses(packet.payload);
    if (packet.type == type::changeIp || packet.type == type::changeMask ||
        packet.type == type::changeGateway)
        return u"change to "_s + describeAddresses(packet.payload);
    if (packet.type == type::error)
        return errorText(packet.payload);
    if (packet.type == type::writeOk)
        return u"write acknowledged"_s;
    if (packet.type == type::readOk && !request.isEmpty() && decode(request).type == type::readAll)
        return u"ports = "_s + hexDump(data);
    return hexDump(packet.payload);
}

} // namespace

QString describe(Direction /*direction*/, QByteArrayView frames, QByteArrayView request)
{
    if (frames.size() <= typeSize)
        return {};
    const Packet packet = decode(frames);
    return joined({printableText(packet.type), describePayload(packet, request)}, u": "_s);
}

} // namespace pinbench::ethdio48
