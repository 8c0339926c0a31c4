#include "protocols/boards/fmodtcp/codec.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/fmodtcp/registers.h"
#include "protocols/device/refusals.h"

namespace pinbench::fmodtcp {
namespace {

constexpr qsizetype headerSize = 6;
constexpr qsizetype checksumSize = 2;
constexpr quint8 ackAlwaysSet = 0x80;
/// By their bits in the ack byte.
constexpr std::array ackPhases{I2cPhase::WriteAddress, I2cPhase::WriteData, I2cPhase::ReadAddress};

bool happens(I2cPhase phase, const I2cTransfer &transfer)
{
    return phase == I2cPhase::ReadAddress ? transfer.readCount > 0 : !transfer.write.isEmpty();
}

} // namespace

quint16 checksum(QByteArrayView bytes)
{
    quint32 sum = 0;
    for (qsizetype i = 0; i < bytes.size(); i += 2) {
        const quint32 low = i + 1 < bytes.size() ? byteAt(bytes, i + 1) : 0U;
        sum += ((quint32{byteAt(bytes, i)} << 8) | low) ^ 0xFFFFU;
    }
    while (sum > 0xFFFF)
        sum = (sum & 0xFFFFU) + (sum >> 16);
    return static_cast<quint16>(sum);
}

QByteArray encode(const Frame &frame)
{
    const QByteArray bytes = toBigEndian(qToUnderlying(frame.function), 2) +
                             toBigEndian(frame.transaction, 2) + toBigEndian(frame.parameters.size(), 2) +
                             frame.parameters;
    return bytes + toBigEndian(checksum(bytes), checksumSize);
}

Frame decode(QByteArrayView bytes)
{
    return {.function = Function{bigEndian16(bytes, 0)},
            .transaction = bigEndian16(bytes, 2),
            .parameters = bytes.sliced(headerSize).chopped(checksumSize).toByteArray()};
}

Cut cut(QByteArrayView stream, QByteArrayView /*request*/)
{
    if (!stream.isEmpty() && byteAt(stream, 0) != 0)
        return Cut::malformed(Tr::tr("it is not a FiveCo frame"));
    if (stream.size() < headerSize)
        return Cut::needMore();
    const qsizetype length = bigEndian16(stream, 4);
    if (length > maxParameters)
        return Cut::malformed(
            Tr::tr("it claims %1 bytes of parameters, and the most is %2").arg(length).arg(maxParameters));
    const qsizetype checked = headerSize + length;
    if (stream.size() < checked + checksumSize)
        return Cut::needMore();
    if (bigEndian16(stream, checked) != checksum(stream.first(checked)))
        return Cut::malformed(Tr::tr("its checksum is wrong"));
    return Cut::frame(checked + checksumSize);
}

Match match(QByteArrayView request, QByteArrayView frame)
{
    return bigEndian16(request, 2) == bigEndian16(frame, 2) ? Match::Last : Match::Unrelated;
}

QByteArray addressList(const QList<Register> &addresses)
{
    QByteArray bytes;
    for (const Register address : addresses)
        bytes.append(static_cast<char>(address));
    return bytes;
}

QByteArray entryList(const QList<Entry> &entries)
{
    QByteArray bytes;
    for (const Entry &entry : entries)
        bytes.append(static_cast<char>(entry.address)).append(entry.value);
    return bytes;
}

Result<QList<Entry>> parseEntries(QByteArrayView parameters, Model model)
{
    QList<Entry> entries;
    while (!parameters.isEmpty()) {
        const Register address{byteAt(parameters, 0)};
        const RegisterInfo *info = findRegister(address, model);
        const qsizetype size = info != nullptr ? info->size : parameters.size() - 1;
        if (parameters.size() <= size)
            return fail(ErrorKind::Malformed, Tr::tr("The reply is not valid: the value of %1 is cut short.")
                                                  .arg(registerName(address, model)));
        entries.append({address, parameters.sliced(1, size).toByteArray()});
        parameters = parameters.sliced(1 + size);
    }
    return entries;
}

QByteArray easyIpParameters(const Mac &mac, const NetworkConfig &config)
{
    return mac.bytes() + ipBytes(config.ip) + ipBytes(config.mask);
}

qsizetype longestI2cRead(qsizetype written)
{
    const qsizetype left = i2cBudget - 1 - 2 * written;
    return left < 0 ? -1 : left / 3;
}

QByteArray i2cParameters(const I2cTransfer &transfer)
{
    return bytesOf({transfer.address}) + toBigEndian(transfer.write.size(), 1) + transfer.write +
           toBigEndian(transfer.readCount, 1);
}

std::optional<QList<I2cTransfer>> parseI2cParameters(QByteArrayView parameters)
{
    QList<I2cTransfer> transfers;
    while (!parameters.isEmpty()) {
        const qsizetype written = parameters.size() > 1 ? byteAt(parameters, 1) : 0;
        if (parameters.size() < 3 + written)
            return std::nullopt;
        transfers.append({byteAt(parameters, 0), parameters.sliced(2, written).toByteArray(),
                          byteAt(parameters, 2 + written)});
        parameters = parameters.sliced(3 + written);
    }
    return transfers;
}

QByteArray i2cAnswerParameters(const I2cTransfer &transfer, const I2cOutcome &outcome)
{
    quint8 ack = ackAlwaysSet;
    for (std::size_t bit = 0; bit < ackPhases.size() && outcome.unacknowledged != ackPhases[bit]; ++bit)
        ack |= static_cast<quint8>(happens(ackPhases[bit], transfer) ? 1U << bit : 0U);
    return outcome.data.leftJustified(transfer.readCount, '\xFF') + bytesOf({ack});
}

Result<I2cOutcome> parseI2cAnswer(const I2cTransfer &transfer, const Frame &answer)
{
    if (answer.function == Function::I2cError && answer.parameters.size() == 1) {
        const quint8 code = byteAt(answer.parameters, 0);
        const QStringList words{Tr::tr("the I2C bus is not ready"), Tr::tr("the I2C slave timed out"),
                                Tr::tr("the I2C transfer is too long")};
        return refusedBecause(words.value(code - 1, Tr::tr("I2C error %1").arg(code)));
    }
    if (answer.function != Function::I2cAnswer || answer.parameters.size() != transfer.readCount + 1 ||
        (byteAt(answer.parameters, transfer.readCount) & ackAlwaysSet) == 0)
        return malformedReply(Tr::tr("it is not the answer to this I2C transfer"));
    // The bits of a phase that did not happen are unknown.
    for (int bit = 0; bit < std::ssize(ackPhases); ++bit) {
        if (happens(ackPhases[bit], transfer) && !bitOf(byteAt(answer.parameters, transfer.readCount), bit))
            return I2cOutcome{.unacknowledged = ackPhases[bit]};
    }
    return I2cOutcome{answer.parameters.chopped(1)};
}

} // namespace pinbench::fmodtcp
