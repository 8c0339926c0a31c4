#include "protocols/boards/lani2c/codec.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/device/refusals.h"

#include <QtEndian>

namespace pinbench::lani2c {
namespace {

constexpr qsizetype replyHeader = 4;
constexpr qsizetype longestReply = 8 + longestData;
/// The manual draws this as the length of the 33-byte network configuration.
constexpr qsizetype misprintedConfigLength = 0x1C;
constexpr qsizetype configLength = 33;

QByteArray word(qint64 number)
{
    return toLittleEndian(number, 2);
}

QByteArray sized(QByteArrayView data)
{
    return word(data.size()).append(data);
}

Command commandAt(QByteArrayView bytes, qsizetype index)
{
    const auto number = static_cast<quint16>(fromLittleEndian(bytes.sliced(index, 2)));
    // The manual's tables and diagrams disagree on the byte order of the refusals.
    return static_cast<Command>(number == 0xFFFD || number == 0xFFFE ? qbswap(number) : number);
}

Command bySize(qsizetype size, const std::array<Command, 4> &commands)
{
    return commands[size == 1 ? 0 : size == 2 ? 1 : size == 4 ? 2 : 3];
}

} // namespace

Choices modeChoices()
{
    return {
        {u"master"_s, Tr::tr("Master")}, {u"slave"_s, Tr::tr("Slave")}, {u"prog"_s, Tr::tr("Programming")}};
}

std::optional<Mode> modeFor(Command command)
{
    switch (qToUnderlying(command) & 0xFF) {
    case 0x10:
        return Mode::Prog;
    case 0x20:
        return Mode::Master;
    case 0x30:
        return Mode::Slave;
    default:
        return std::nullopt;
    }
}

bool isUnasked(Command command)
{
    return command == Command::VmData || command == Command::IrqEvent || command == Command::SlaveData;
}

QByteArray request(Command command, QByteArrayView parameters)
{
    return word(qToUnderlying(command)).append(parameters);
}

QByteArray setMode(Mode mode, quint8 slaveAddress)
{
    return request(Command::SetMode, bytesOf({qToUnderlying(mode), static_cast<quint8>(slaveAddress << 1)}));
}

QByteArray memoryRead(qint64 address, qsizetype size)
{
    const Command command = bySize(
        size, {Command::ReadMemory8, Command::ReadMemory16, Command::ReadMemory32, Command::ReadMemoryBlock});
    return request(command,
                   word(address) + (command == Command::ReadMemoryBlock ? word(size) : QByteArray()));
}

QByteArray memoryWrite(qint64 address, QByteArrayView bytes)
{
    const Command command = bySize(bytes.size(), {Command::WriteMemory8, Command::WriteMemory16,
                                                  Command::WriteMemory32, Command::WriteMemoryBlock});
    return request(command, word(address) +
                                (command == Command::WriteMemoryBlock ? sized(bytes) : bytes.toByteArray()));
}

QByteArray i2cRequest(const I2cTransfer &transfer)
{
    const QByteArray address = word(transfer.address << 1);
    if (transfer.write.isEmpty())
        return transfer.readCount == 0 ? request(Command::I2cCheck, address.first(1))
                                       : request(Command::I2cRead, address + word(transfer.readCount));
    if (transfer.readCount == 0)
        return request(Command::I2cWrite, address + sized(transfer.write));
    return request(Command::I2cWriteRead,
                   address + word(transfer.write.size()) + word(transfer.readCount) + transfer.write);
}

QByteArray setFrequency(quint32 hertz)
{
    return request(Command::SetFrequency, word(0) + toLittleEndian(hertz, 4));
}

QByteArray writeSlaveBuffer(QByteArrayView bytes, bool interrupt)
{
    return request(Command::WriteSlaveBuffer, word(interrupt ? 1 : 0) + sized(bytes));
}

QByteArray loadCode(qsizetype address, QByteArrayView block)
{
    return request(Command::VmLoadCode, word(address) + sized(block));
}

QByteArray verifyCode(QByteArrayView code)
{
    return request(Command::VmVerifyCode, word(code.size()) + toLittleEndian(codeChecksum(code), 4));
}

QByteArray setBoot(qint64 address, quint8 options)
{
    return request(Command::VmSetBoot, word(address) + bytesOf({options}));
}

quint32 codeChecksum(QByteArrayView code)
{
    quint32 checksum = 0;
    for (qsizetype i = 0; i < code.size(); ++i)
        checksum -= byteAt(code, i);
    return checksum;
}

QByteArray storedProgram(QByteArrayView code)
{
    return sized(code) + toLittleEndian(codeChecksum(code), 4);
}

QByteArray encodeReply(Command command, QByteArrayView body)
{
    return word(replyHeader + body.size()) + request(command, body);
}

Reply decodeReply(QByteArrayView bytes)
{
    return {commandAt(bytes, 2), bytes.sliced(replyHeader).toByteArray()};
}

Cut cut(QByteArrayView stream, QByteArrayView /*request*/)
{
    if (stream.size() < replyHeader)
        return Cut::needMore();
    auto size = static_cast<qsizetype>(fromLittleEndian(stream.first(2)));
    if (size < replyHeader || size > longestReply)
        return Cut::malformed(Tr::tr("it claims a length of %1 bytes").arg(size));
    if (size == misprintedConfigLength && commandAt(stream, 2) == Command::GetNetConfig)
        size = configLength;
    return stream.size() < size ? Cut::needMore() : Cut::frame(size);
}

Match match(QByteArrayView request, QByteArrayView frame)
{
    const Command command = commandAt(frame, 2);
    const bool refusal = command >= Command::UnknownCommand;
    return refusal || (command == commandAt(request, 0) && !isUnasked(command)) ? Match::Last
                                                                                : Match::Unrelated;
}

QString codeText(Code code)
{
    const QMap<Code, QString> words{
        {Code::Ok, Tr::tr("all is well")},
        {Code::MemoryWrite, Tr::tr("its memory could not be written")},
        {Code::MemoryRead, Tr::tr("its memory could not be read")},
        {Code::MemoryRestricted, Tr::tr("that part of its memory is restricted")},
        {Code::MemoryProtected, Tr::tr("its memory is write-protected")},
        {Code::MemoryAddress, Tr::tr("the memory address is not valid")},
        {Code::MemorySize, Tr::tr("the size of the memory block is not valid")},
        {Code::VmRunning, Tr::tr("the virtual machine is running")},
        {Code::VmStopped, Tr::tr("the virtual machine is stopped")},
        {Code::VmCodeAddress, Tr::tr("the code address is not valid")},
        {Code::VmCodeSize, Tr::tr("the size of the code is not valid")},
        {Code::VmChecksum, Tr::tr("the checksum of the code is wrong")},
        {Code::VmNotLoaded, Tr::tr("no code is loaded")},
        {Code::VmIrqSize, Tr::tr("the size of the interrupt data is not valid")},
        {Code::VmIrqPending, Tr::tr("the program has not taken the interrupt")},
        {Code::I2cError, Tr::tr("there was an unknown I2C error")},
        {Code::I2cArbitration, Tr::tr("another master won the I2C bus")},
        {Code::I2cBusError, Tr::tr("there was an I2C bus error")},
        {Code::I2cWriteLength, Tr::tr("the I2C write length is not valid")},
        {Code::I2cReadLength, Tr::tr("the I2C read length is not valid")},
        {Code::I2cWriteAddressNak, Tr::tr("the I2C address was not acknowledged for writing")},
        {Code::I2cReadAddressNak, Tr::tr("the I2C address was not acknowledged for reading")},
        {Code::I2cDataNak, Tr::tr("the I2C data was not acknowledged")},
        {Code::I2cTimeout, Tr::tr("the I2C bus timed out")},
        {Code::I2cBusy, Tr::tr("its I2C engine is busy")},
        {Code::NotConnected, Tr::tr("no such device is on the I2C bus")},
    };
    const QString number = Tr::tr("result %1").arg(hexNumber(qToUnderlying(code), 2));
    return codeInWords(words.value(code), number);
}

QString refusalText(Command command)
{
    if (command == Command::UnknownCommand)
        return Tr::tr("it does not know the command");
    if (command == Command::Denied)
        return Tr::tr("the command is not allowed in its present mode");
    return command == Command::UnknownMode ? Tr::tr("it does not know that mode") : QString();
}

Result<QByteArray> parseMemoryRead(const Reply &reply, qsizetype size)
{
    // The result; for a block, also a reserved byte and the size.
    const qsizetype head = reply.command == Command::ReadMemoryBlock ? 4 : 1;
    if (!reply.body.isEmpty() && Code{byteAt(reply.body, 0)} != Code::Ok)
        return refusedBecause(codeText(Code{byteAt(reply.body, 0)}));
    if (reply.body.size() != head + size)
        return malformedReply(Tr::tr("it does not hold the %1 bytes that were asked for").arg(size));
    return reply.body.sliced(head);
}

Result<I2cOutcome> parseI2cReply(const I2cTransfer &transfer, const Reply &reply)
{
    if (reply.body.size() < 2 || byteAt(reply.body, 0) >> 1 != transfer.address)
        return malformedReply(Tr::tr("it is not the answer to this I2C transfer"));
    switch (const Code code{byteAt(reply.body, 1)}) {
    case Code::Ok:
        break;
    case Code::NotConnected:
    case Code::I2cWriteAddressNak:
        return I2cOutcome{.unacknowledged = I2cPhase::WriteAddress};
    case Code::I2cDataNak:
        return I2cOutcome{.unacknowledged = I2cPhase::WriteData};
    case Code::I2cReadAddressNak:
        return I2cOutcome{.unacknowledged = I2cPhase::ReadAddress};
    default:
        return refusedBecause(codeText(code));
    }
    if (reply.command == Command::I2cCheck)
        return I2cOutcome();
    const qsizetype moved = transfer.readCount > 0 ? transfer.readCount : transfer.write.size();
    if (reply.body.size() != 4 + transfer.readCount || reply.body.sliced(2, 2) != word(moved))
        return malformedReply(Tr::tr("it does not account for the %1 bytes of the I2C transfer").arg(moved));
    return I2cOutcome{reply.body.sliced(4)};
}

} // namespace pinbench::lani2c
