#include "protocols/boards/modbus/codec.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/device/refusals.h"

#include <array>

namespace pinbench::modbus {

namespace {

constexpr quint16 coilOn = 0xFF00;

QByteArray pduStart(Function function, int address, int word)
{
    return bytesOf({qToUnderlying(function)}) + toBigEndian(address, 2) + toBigEndian(word, 2);
}

QString describePdu(Direction direction, QByteArrayView pdu)
{
    static const QHash<int, QString> names{{1, u"Read coils"_s},
                                           {2, u"Read discrete inputs"_s},
                                           {3, u"Read holding registers"_s},
                                           {4, u"Read input registers"_s},
                                           {5, u"Write single coil"_s},
                                           {6, u"Write single register"_s},
                                           {15, u"Write multiple coils"_s},
                                           {16, u"Write multiple registers"_s},
                                           {43, u"Read device identification"_s}};
    const int function = byteAt(pdu, 0) & ~exceptionFlag;
    const QString name = names.value(function, u"Function %1"_s.arg(function));
    if (exceptionIn(pdu) != Exception::None)
        return name + u": "_s + exceptionText(exceptionIn(pdu));
    if (function == qToUnderlying(Function::Encapsulated))
        return joined({name, identityIn(pdu).value_or(Identity()).model}, u": "_s);
    if (direction == Direction::Received && function <= qToUnderlying(Function::ReadInput) && pdu.size() >= 2)
        return name + u": "_s + hexDump(pdu.sliced(2));
    if (!names.contains(function) || pdu.size() < 5)
        return joined({name, hexDump(pdu.sliced(1))}, u": "_s);
    const bool single =
        function == qToUnderlying(Function::WriteCoil) || function == qToUnderlying(Function::WriteRegister);
    const QString place =
        single ? u"%1 %2 = %3"_s.arg(name, QString::number(bigEndian16(pdu, 1)), hexDump(pdu.sliced(3, 2)))
               : u"%1 from %2, count %3"_s.arg(name).arg(bigEndian16(pdu, 1)).arg(bigEndian16(pdu, 3));
    return pdu.size() > 6 ? place + u" = "_s + hexDump(pdu.sliced(6)) : place;
}

} // namespace

QByteArray frameOf(quint16 transaction, quint8 unit, QByteArrayView pdu)
{
    return toBigEndian(transaction, 2) + toBigEndian(0, 2) + toBigEndian(pdu.size() + 1, 2) +
           bytesOf({unit}) + pdu.toByteArray();
}

QByteArray readPdu(const RegisterRange &range)
{
    static constexpr std::array functions{Function::ReadCoils, Function::ReadDiscrete, Function::ReadInput,
                                          Function::ReadHolding};
    return pduStart(functions.at(qToUnderlying(range.area)), range.address, range.count);
}

QByteArray writePdu(const RegisterRange &range, QByteArrayView content)
{
    const bool coils = holdsBits(range.area);
    if (range.count == 1)
        return coils ? pduStart(Function::WriteCoil, range.address, byteAt(content, 0) != 0 ? coilOn : 0)
                     : pduStart(Function::WriteRegister, range.address, bigEndian16(content, 0));
    const QByteArray data = coils ? packBits(content) : content.toByteArray();
    return pduStart(coils ? Function::WriteCoils : Function::WriteRegisters, range.address, range.count) +
           toBigEndian(data.size(), 1) + data;
}

QByteArray identityPdu()
{
    // The basic objects, from the first on.
    return bytesOf({qToUnderlying(Function::Encapsulated), readIdentification, 1, 0});
}

QByteArray packBits(QByteArrayView content)
{
    QByteArray packed((content.size() + 7) / 8, '\0');
    for (qsizetype index = 0; index < content.size(); ++index)
        packed[index / 8] = static_cast<char>(byteAt(packed, index / 8) |
                                              (byteAt(content, index) != 0 ? 1U << (index % 8) : 0));
    return packed;
}

QByteArray unpackBits(QByteArrayView packed, int count)
{
    QByteArray content(count, '\0');
    for (int index = 0; index < count; ++index)
        content[index] = bitOf(byteAt(packed, index / 8), index % 8) ? '\1' : '\0';
    return content;
}

Exception exceptionIn(QByteArrayView pdu)
{
    if ((byteAt(pdu, 0) & exceptionFlag) == 0)
        return Exception::None;
    return pdu.size() > 1 && byteAt(pdu, 1) != 0 ? Exception{byteAt(pdu, 1)} : Exception::Failure;
}

QString exceptionText(Exception exception)
{
    const QHash<int, QString> words{{1, Tr::tr("it does not have that function")},
                                    {2, Tr::tr("it has no such address")},
                                    {3, Tr::tr("it does not take that value or count")},
                                    {4, Tr::tr("it failed while carrying the request out")},
                                    {5, Tr::tr("it has begun, and needs more time")},
                                    {6, Tr::tr("it is busy")},
                                    {8, Tr::tr("its memory has a parity error")},
                                    {10, Tr::tr("the gateway has no path to that unit")},
                                    {11, Tr::tr("the unit behind the gateway does not answer")}};
    return codeInWords(words.value(qToUnderlying(exception)),
                       Tr::tr("exception %1").arg(qToUnderlying(exception)));
}

Result<QByteArray> contentIn(QByteArrayView pdu, const RegisterRange &range)
{
    const int size = holdsBits(range.area) ? (range.count + 7) / 8 : 2 * range.count;
    if (pdu.size() != 2 + size || byteAt(pdu, 1) != size)
        return malformedReply(Tr::tr("it does not have as much data as was asked for"));
    return holdsBits(range.area) ? unpackBits(pdu.sliced(2), range.count) : pdu.sliced(2).toByteArray();
}

Result<void> checkEcho(QByteArrayView pdu, QByteArrayView request)
{
    if (pdu != request.first(5))
        return malformedReply(Tr::tr("it confirms another write than the one that was sent"));
    return {};
}

std::optional<Identity> identityIn(QByteArrayView pdu)
{
    constexpr qsizetype objectsStart = 7;
    if (pdu.size() < objectsStart || byteAt(pdu, 1) != readIdentification)
        return std::nullopt;
    QHash<int, QByteArrayView> objects;
    for (QByteArrayView rest = pdu.sliced(objectsStart);
         rest.size() >= 2 && rest.size() >= 2 + byteAt(rest, 1); rest = rest.sliced(2 + byteAt(rest, 1)))
        objects.insert(byteAt(rest, 0), rest.sliced(2, byteAt(rest, 1)));
    const QString vendor = boardText(objects.value(0));
    if (vendor.isEmpty())
        return std::nullopt;
    return Identity{.model = joined({vendor, boardText(objects.value(1))}, u" "_s),
                    .firmware = boardText(objects.value(2)),
                    .simulated = objects.value(0) == simulatorVendor};
}

Cut cut(QByteArrayView stream, QByteArrayView request)
{
    if (stream.size() <= headerSize)
        return Cut::needMore();
    const qsizetype length = bigEndian16(stream, 4);
    if (bigEndian16(stream, 2) != 0 || length < 2 || length > longestPdu + 1)
        return Cut::malformed(Tr::tr("it has no Modbus TCP header"));
    const bool answers = request.size() > headerSize && stream.first(2) == request.first(2);
    if (answers && ((byteAt(stream, headerSize) ^ byteAt(request, headerSize)) & ~exceptionFlag) != 0)
        return Cut::malformed(Tr::tr("it answers another function than the one that was sent"));
    return stream.size() < 6 + length ? Cut::needMore() : Cut::frame(6 + length);
}

Match match(QByteArrayView request, QByteArrayView frame)
{
    // A module that is no gateway may answer with any unit.
    return request.first(2) == frame.first(2) ? Match::Last : Match::Unrelated;
}

QString describe(Direction direction, QByteArrayView frames, QByteArrayView /*request*/)
{
    return frames.size() <= headerSize ? QString()
                                       : u"Unit %1: %2"_s.arg(byteAt(frames, 6))
                                             .arg(describePdu(direction, frames.sliced(headerSize)));
}

} // namespace pinbench::modbus
