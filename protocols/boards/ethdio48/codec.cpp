#include "protocols/boards/ethdio48/codec.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/device/refusals.h"
#include "protocols/network/ip_settings.h"

namespace pinbench::ethdio48 {

QByteArray counted(QByteArrayView data)
{
    return toBigEndian(data.size(), 1).append(data);
}

QByteArray encode(QByteArrayView type, QByteArrayView payload)
{
    return counted(type.toByteArray().append(payload));
}

Packet decode(QByteArrayView bytes)
{
    const QByteArray body = bytes.sliced(1).toByteArray();
    return {body.left(typeSize), body.mid(typeSize)};
}

QByteArray writeAll(QByteArrayView data)
{
    return encode(type::writeAll, counted(data));
}

QByteArray writeMasked(QByteArrayView mask, QByteArrayView data)
{
    return encode(type::writeMasked, counted(mask.toByteArray().append(data)));
}

QByteArray changeDirections(QByteArrayView levels, quint8 bits)
{
    return encode(type::changeDirections, counted(levels) + counted(bytesOf({bits})));
}

QByteArray changeNetwork(const NetworkConfig &config)
{
    return encode(type::changeNetwork, ipBytes(config.ip) + ipBytes(config.mask) + ipBytes(config.gateway));
}

Cut cut(QByteArrayView stream, QByteArrayView /*request*/)
{
    if (!stream.isEmpty() && byteAt(stream, 0) < typeSize)
        return Cut::malformed(Tr::tr("it is too short to have a type"));
    if (stream.size() < 1 + typeSize)
        return Cut::needMore();
    if (const QByteArrayView kind = stream.sliced(1, typeSize);
        kind != type::readOk && kind != type::writeOk && kind != type::error)
        return Cut::malformed(Tr::tr("its type is none of R_OK, W_OK and _Err"));
    const qsizetype size = 1 + byteAt(stream, 0);
    return stream.size() < size ? Cut::needMore() : Cut::frame(size);
}

Match match(QByteArrayView /*request*/, QByteArrayView /*frame*/)
{
    return Match::Last;
}

QString errorText(QByteArrayView payload)
{
    if (payload.size() != 4)
        return Tr::tr("an error without a readable code");
    const QHash<quint64, QString> words{
        {1, Tr::tr("the function is not valid")},
        {5, Tr::tr("access is denied")},
        {6, Tr::tr("the handle is not valid")},
        {8, Tr::tr("it is out of memory")},
        {13, Tr::tr("the data is not valid")},
        {19, Tr::tr("it is write-protected")},
        {21, Tr::tr("it is not ready")},
        {22, Tr::tr("it does not know the command")},
        {23, Tr::tr("a data check failed")},
        {24, Tr::tr("the command has the wrong length")},
        {29, Tr::tr("it cannot write")},
        {30, Tr::tr("it cannot read")},
        {31, Tr::tr("it is not working")},
        {50, Tr::tr("the request is not supported")},
        {66, Tr::tr("it is the wrong kind of device for this request")},
        {87, Tr::tr("a parameter is not valid")},
        {120, Tr::tr("the function is not implemented")},
        {122, Tr::tr("a buffer is too small")},
        {170, Tr::tr("it is busy")},
        {1460, Tr::tr("it timed out")},
    };
    const quint64 code = fromLittleEndian(payload);
    const QString number = Tr::tr("Windows error %1").arg(code);
    return codeInWords(words.value(code), number);
}

} // namespace pinbench::ethdio48
