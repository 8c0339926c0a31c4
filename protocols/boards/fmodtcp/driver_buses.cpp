#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/fmodtcp/driver.h"

namespace pinbench::fmodtcp {

Result<void> FmodDriver::checkFirmware(int major, int minor, const QString &what) const
{
    if (m_model == Model::Box || !firmwareIsBefore(m_client.image().value(Register::Version), major, minor))
        return {};
    return fail(ErrorKind::Refused,
                what.arg(identityOf(m_client.image()).firmware, u"%1.%2"_s.arg(major).arg(minor)),
                Tr::tr("Nothing was sent. Ask FiveCo for newer firmware."));
}

Task<QList<quint8>> FmodDriver::scanAddresses(QByteArray addresses)
{
    CO_TRY(checkFirmware(5, 10,
                         Tr::tr("The board’s firmware, %1, cannot scan the I2C bus. That came with %2.")));
    CO_LET(answer, co_await m_client.ask(Function::I2cScan, addresses, Effect::Write));
    if (answer.function != Function::I2cScanAnswer) {
        const I2cTransfer none;
        CO_TRY(parseI2cAnswer(none, answer));
        co_return malformedReply(Tr::tr("it is not the answer to an I2C scan"));
    }
    co_return QList<quint8>(answer.parameters.cbegin(), answer.parameters.cend());
}

Task<QList<quint8>> FmodDriver::scanBus()
{
    // Left to itself, the board would call the reserved addresses too.
    QByteArray addresses;
    for (quint8 address = firstI2cAddress; address <= lastI2cAddress; ++address)
        addresses.append(static_cast<char>(address));
    return scanAddresses(addresses);
}

Task<I2cOutcome> FmodDriver::transfer(I2cTransfer transfer)
{
    if (transfer.write.isEmpty() && transfer.readCount == 0) {
        CO_LET(found, co_await scanAddresses(toBigEndian(transfer.address, 1)));
        co_return I2cOutcome{.unacknowledged =
                                 found.isEmpty() ? std::optional(I2cPhase::WriteAddress) : std::nullopt};
    }
    CO_TRY(checkFirmware(
        5, 13,
        Tr::tr(
            "The board’s firmware, %1, has no I2C transfer that reports a missing acknowledgement. That came with %2.")));
    CO_LET(answer, co_await m_client.ask(Function::I2c, i2cParameters(transfer), Effect::Write));
    co_return parseI2cAnswer(transfer, answer);
}

QList<StreamPort> FmodDriver::streamPorts(Topic topic) const
{
    constexpr int bitsPerByte = 10;
    constexpr int safeBaudRate = 9600;
    if (topic != Topic::Serial || !m_polled.contains(Register::UartConfig))
        return {};
    const quint8 config = m_client.byte(Register::UartConfig);
    StreamPort port{.port = uartPort, .bytesPerSecond = baudRateOf(config) / bitsPerByte};
    if (baudRateOf(config) > safeBaudRate && (config & flowControlBit) == 0 &&
        !BoardSocket::canAcknowledgeAtOnce())
        port.advice = Tr::tr(
            "Above 9600 baud without flow control, the board loses data after about 250 bytes, because this system delays its TCP acknowledgements.");
    return {port};
}

} // namespace pinbench::fmodtcp
