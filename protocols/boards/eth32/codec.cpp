#include "protocols/boards/eth32/codec.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/eth32/hardware.h"

namespace pinbench::eth32 {
namespace {

constexpr quint8 inverted(quint8 mask)
{
    return static_cast<quint8>(~mask);
}

} // namespace

Block Block::from(QByteArrayView bytes)
{
    return {Command{byteAt(bytes, 0)},
            {byteAt(bytes, 1), byteAt(bytes, 2), byteAt(bytes, 3), byteAt(bytes, 4)}};
}

QByteArray Block::bytes() const
{
    return bytesOf({qToUnderlying(command), data[0], data[1], data[2], data[3]});
}

bool isIndexed(Command query)
{
    using enum Command;
    constexpr std::array indexed{ReadInput,       ReadOutput,  GetDirection, GetAdcState,
                                 ReadAnalog,      GetMarks,    GetSource,    SuccessiveRead,
                                 GetCounterState, ReadCounter, GetThreshold, GetRollover,
                                 GetPwmMode,      GetDuty,     GetFlags,     ReadEeprom};
    return std::ranges::count(indexed, query) > 0;
}

bool isQuery(Command command)
{
    using enum Command;
    constexpr std::array plain{Ping,       GetReference, GetBatch,    GetUnit,
                               GetProduct, GetFirmware,  GetPwmClock, GetPeriod};
    return isIndexed(command) || std::ranges::count(plain, command) > 0;
}

bool isNotification(Command command)
{
    using enum Command;
    return command == DigitalEvent || command == AnalogEvent || command == Heartbeat ||
           command == CounterEvent;
}

Block setPortValue(quint8 port, quint8 value)
{
    return {Command::SetPortValue, {port, value}};
}

Block setBits(quint8 port, quint8 mask)
{
    return {Command::SetBits, {port, mask}};
}

Block clearBits(quint8 port, quint8 mask)
{
    return {Command::ClearBits, {port, inverted(mask)}};
}

Block setDirection(quint8 port, quint8 mask, bool output)
{
    if (output)
        return {Command::SetDirection, {port, mask, qToUnderlying(DirectionMode::Or)}};
    return {Command::SetDirection, {port, inverted(mask), qToUnderlying(DirectionMode::And)}};
}

Block enableEvents(quint8 type, quint8 mask)
{
    return {Command::EnableEvents, {type, mask}};
}

Block disableEvents(quint8 type, quint8 mask)
{
    return {Command::DisableEvents, {type, inverted(mask)}};
}

Block setAdcState(bool on)
{
    return {Command::SetAdcState, {adcPort, on}};
}

Block setReference(quint8 reference)
{
    return {Command::SetReference, {reference}};
}

Block setSource(quint8 channel, quint8 source)
{
    return {Command::SetSource, {channel, source}};
}

quint8 marksIndex(int bank, int channel)
{
    return static_cast<quint8>(bank << 3 | channel);
}

Block setMarks(quint8 index, quint8 low, quint8 high, bool startHigh)
{
    return {Command::SetMarks, {static_cast<quint8>(startHigh ? index | 0x80 : index), low, high}};
}

Block resetPorts()
{
    return {Command::Reset};
}

Block pulse(quint8 port, quint8 bit, bool rising, quint8 count)
{
    return {Command::Pulse, {port, bit, rising, count}};
}

Block setCounterState(quint8 counter, Edge edge)
{
    return {Command::SetCounterState, {counter, qToUnderlying(edge)}};
}

Block setWord(Command command, quint8 index, quint16 value)
{
    return {command, {index, static_cast<quint8>(value >> 8), static_cast<quint8>(value)}};
}

Block setPwmClock(bool on)
{
    return {Command::SetPwmClock, {on}};
}

Block setPeriod(quint16 period)
{
    return {Command::SetPeriod, {static_cast<quint8>(period >> 8), static_cast<quint8>(period)}};
}

Block setPwmMode(quint8 channel, PwmMode mode)
{
    return {Command::SetPwmMode, {channel, qToUnderlying(mode)}};
}

Block writeEeprom(quint8 address, QByteArrayView bytes)
{
    if (bytes.size() == 1)
        return {Command::WriteEepromByte, {address, byteAt(bytes, 0)}};
    return {Command::WriteEepromThree, {address, byteAt(bytes, 0), byteAt(bytes, 1), byteAt(bytes, 2)}};
}

int analogCount(const Block &block)
{
    return block.word(3) >> 6;
}

Cut cut(QByteArrayView stream, QByteArrayView /*request*/)
{
    if (stream.isEmpty())
        return Cut::needMore();
    if (const Command command{byteAt(stream, 0)}; !isQuery(command) && !isNotification(command))
        return Cut::malformed(Tr::tr("an ETH32 sends no block with the code %1").arg(byteAt(stream, 0)));
    return stream.size() < blockSize ? Cut::needMore() : Cut::frame(blockSize);
}

Match match(QByteArrayView request, QByteArrayView frame)
{
    // Notifications share their codes with commands, not with queries.
    if (isNotification(Command{byteAt(frame, 0)}))
        return Match::Unrelated;
    for (qsizetype at = 0; at + blockSize <= request.size(); at += blockSize) {
        if (request[at] == frame[0] && request[at + 1] == frame[1])
            return at + blockSize == request.size() ? Match::Last : Match::Part;
    }
    return Match::Unrelated;
}

QString serialText(quint8 product, quint16 batch, quint16 unit)
{
    constexpr int letters = 26;
    const QString batchText = batch < letters * letters
                                  ? QString(QChar(u'A' + batch / letters)) + QChar(u'A' + batch % letters)
                                  : QString::number(batch) + u'-';
    return QString::number(product) + u'-' + batchText + QString::number(unit).rightJustified(3, u'0');
}

QString firmwareText(quint8 major, quint8 minor)
{
    return QString::number(major) + u'.' + QString::number(minor).rightJustified(3, u'0');
}

} // namespace pinbench::eth32
