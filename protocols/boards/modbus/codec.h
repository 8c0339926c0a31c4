#pragma once

#include "protocols/device/description.h"
#include "protocols/device/fitting/register_map.h"
#include "protocols/link/dialect.h"

namespace pinbench::modbus {

enum class Function : quint8 {
    ReadCoils = 1,
    ReadDiscrete = 2,
    ReadHolding = 3,
    ReadInput = 4,
    WriteCoil = 5,
    WriteRegister = 6,
    WriteCoils = 15,
    WriteRegisters = 16,
    Encapsulated = 43,
};

enum class Exception : quint8 {
    None = 0,
    Function = 1,
    Address = 2,
    Value = 3,
    Failure = 4,
    NoPath = 10,
    NoAnswer = 11
};

constexpr qsizetype headerSize = 7;
constexpr qsizetype longestPdu = 253;
constexpr quint8 exceptionFlag = 0x80;
constexpr quint8 readIdentification = 0x0E;
/// What our simulator, and no real module, gives as its maker.
constexpr QByteArrayView simulatorVendor = "Pinbench";

constexpr int longestRead(RegisterArea area)
{
    return holdsBits(area) ? 2000 : 125;
}

// A PDU is the function code and its data. Content is two bytes a register, or a byte a bit.

QByteArray frameOf(quint16 transaction, quint8 unit, QByteArrayView pdu);
QByteArray readPdu(const RegisterRange &range);
/// Function 5 or 6 for one, and otherwise 15 or 16.
QByteArray writePdu(const RegisterRange &range, QByteArrayView content);
QByteArray identityPdu();
QByteArray packBits(QByteArrayView content);
QByteArray unpackBits(QByteArrayView packed, int count);

Exception exceptionIn(QByteArrayView pdu);
/// "illegal data address (exception 2)", in the user's language.
QString exceptionText(Exception exception);
Result<QByteArray> contentIn(QByteArrayView pdu, const RegisterRange &range);
/// The answer to a write repeats its first five bytes.
Result<void> checkEcho(QByteArrayView pdu, QByteArrayView request);
/// Nothing unless it has at least the maker.
std::optional<Identity> identityIn(QByteArrayView pdu);

Cut cut(QByteArrayView stream, QByteArrayView request = {});
Match match(QByteArrayView request, QByteArrayView frame);
QString describe(Direction direction, QByteArrayView frames, QByteArrayView request);

} // namespace pinbench::modbus
