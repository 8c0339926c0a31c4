#include "protocols/base/bytes.h"
#include "protocols/boards/eth32/codec.h"
#include "protocols/boards/ethdio48/codec.h"
#include "protocols/boards/fmodtcp/registers.h"
#include "protocols/boards/lani2c/net_config.h"
#include "protocols/boards/roeth/codec.h"
#include "tests/fuzz/targets.h"

// What is inside a frame. The frame around it is made here, so that no checksum or length keeps a fuzzer out.

namespace pinbench::fuzz {
namespace {

I2cTransfer takeTransfer(QByteArrayView &input)
{
    const auto address = static_cast<quint8>(takeByte(input) & 0x7F);
    const QByteArray write(takeByte(input), 'w');
    return {address, write, takeByte(input)};
}

bool acceptedOutcome(const I2cTransfer &transfer, const Result<I2cOutcome> &outcome)
{
    if (!accepted(outcome))
        return false;
    REQUIRE(outcome->data.size() == (outcome->unacknowledged ? 0 : transfer.readCount));
    return true;
}

bool fmodtcpRegisters(QByteArrayView input)
{
    const Result<QList<fmodtcp::Entry>> entries = fmodtcp::parseEntries(input);
    if (!accepted(entries))
        return false;
    REQUIRE(fmodtcp::entryList(*entries) == input);
    for (const fmodtcp::Entry &entry : *entries) {
        const fmodtcp::RegisterInfo *info = fmodtcp::findRegister(entry.address);
        REQUIRE(info == nullptr || info->size == entry.value.size());
        if (info != nullptr && info->decode != nullptr)
            REQUIRE(isOneLine(info->decode(entry.value)));
    }
    return true;
}

bool fmodtcpI2cRequest(QByteArrayView input)
{
    const std::optional<QList<I2cTransfer>> transfers = fmodtcp::parseI2cParameters(input);
    if (!transfers)
        return false;
    QByteArray again;
    for (const I2cTransfer &transfer : *transfers)
        again += fmodtcp::i2cParameters(transfer);
    REQUIRE(again == input);
    return true;
}

bool fmodtcpI2cAnswer(QByteArrayView input)
{
    const I2cTransfer transfer = takeTransfer(input);
    const fmodtcp::Function function{takeByte(input)};
    const QByteArray bytes = fmodtcp::encode({function, 1, input.toByteArray().left(fmodtcp::maxParameters)});
    REQUIRE(fmodtcp::cut(bytes).size == bytes.size());
    const fmodtcp::Frame frame = fmodtcp::decode(bytes);
    REQUIRE(fmodtcp::encode(frame) == bytes);
    return acceptedOutcome(transfer, fmodtcp::parseI2cAnswer(transfer, frame));
}

bool eth32Block(QByteArrayView input)
{
    if (input.size() != eth32::blockSize)
        return false;
    const eth32::Block block = eth32::Block::from(input);
    REQUIRE(block.bytes() == input);
    REQUIRE(eth32::analogCount(block) < 1024);
    const QString serial = eth32::serialText(byteAt(input, 0), block.word(1), block.word(3));
    REQUIRE(std::ranges::all_of(serial,
                                [](QChar each) { return each == '-' || each.isDigit() || each.isUpper(); }));
    return true;
}

bool ethdio48Packet(QByteArrayView input)
{
    if (input.size() > ethdio48::longestBody)
        return false;
    const QByteArray bytes = ethdio48::counted(input);
    const ethdio48::Packet packet = ethdio48::decode(bytes);
    REQUIRE(ethdio48::encode(packet.type, packet.payload) == bytes);
    REQUIRE(!ethdio48::errorText(packet.payload).isEmpty());
    return ethdio48::cut(bytes).kind == Cut::Kind::Frame;
}

bool roethExchange(QByteArrayView input)
{
    const QByteArray sent = roeth::frameRequest(1, takeCounted(input));
    const std::optional<roeth::Request> request = roeth::decodeRequest(sent);
    if (!request)
        return false;
    REQUIRE(roeth::encode(*request) == sent);
    const QByteArray stream = roeth::encodeReply(*request, roeth::Status{takeByte(input)}).append(input);
    const Cut cut = roeth::cut(stream, sent);
    if (cut.kind != Cut::Kind::Frame)
        return false;
    const Result<QByteArray> data = roeth::replyData(*request, stream.first(cut.size));
    if (!accepted(data))
        return false;
    REQUIRE(data->size() == (request->write ? 0 : roeth::dataSize(*request) * request->repeats));
    return true;
}

/// As the link hands it to the driver: the answer to this request.
lani2c::Reply lani2cReplyTo(const QByteArray &request, QByteArrayView body)
{
    const lani2c::Command command{static_cast<quint16>(fromLittleEndian(request.first(2)))};
    const QByteArray bytes = lani2c::encodeReply(command, body.toByteArray().left(lani2c::longestData));
    REQUIRE(lani2c::cut(bytes).size == bytes.size() && lani2c::match(request, bytes) == Match::Last);
    return lani2c::decodeReply(bytes);
}

bool lani2cI2cReply(QByteArrayView input)
{
    const I2cTransfer transfer = takeTransfer(input);
    return acceptedOutcome(
        transfer, lani2c::parseI2cReply(transfer, lani2cReplyTo(lani2c::i2cRequest(transfer), input)));
}

bool lani2cMemoryReply(QByteArrayView input)
{
    const qsizetype size = takeByte(input);
    const Result<QByteArray> data =
        lani2c::parseMemoryRead(lani2cReplyTo(lani2c::memoryRead(0, size), input), size);
    REQUIRE(!data || (data->size() == size && input.endsWith(*data)));
    return accepted(data);
}

bool lani2cNetConfig(QByteArrayView input)
{
    const Result<lani2c::NetConfig> config = lani2c::NetConfig::parse(input.toByteArray());
    if (!accepted(config))
        return false;
    if (const Result<QByteArray> ip = config->encodeIp(config->network().ip); accepted(ip))
        REQUIRE(*ip == config->bytes(lani2c::field::ip) && prefixOfMask(config->network().mask));
    return true;
}

} // namespace

/// The first byte chooses the decoder.
bool payloads(QByteArrayView input)
{
    constexpr std::array decoders{fmodtcpRegisters, fmodtcpI2cRequest, fmodtcpI2cAnswer,
                                  eth32Block,       ethdio48Packet,    roethExchange,
                                  lani2cI2cReply,   lani2cMemoryReply, lani2cNetConfig};
    const Target decoder = decoders[takeByte(input) % decoders.size()];
    return decoder(input);
}

} // namespace pinbench::fuzz
