#include "protocols/boards/roeth/codec.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/device/refusals.h"

namespace pinbench::roeth {
namespace {

constexpr QByteArrayView requestStart("\x63\x9a\x01", 3);
constexpr QByteArrayView replyStart("\x63\x9a\x81", 3);
constexpr QByteArrayView moduleRequestStart("\x63\x9a\x04", 3);
constexpr QByteArrayView moduleReplyStart("\x63\x9a\x84", 3);
constexpr QByteArrayView moduleMark = "ZC";
constexpr qsizetype replyHeaderSize = 7;
constexpr qsizetype dataStart = 10;
constexpr quint8 blockMark = 0x23;
constexpr qsizetype blockHeaderSize = 3;
constexpr std::array plainWidths{Width::Byte, Width::Word, Width::Long, Width::ExtraLong};

qsizetype replyDataSize(const Request &request)
{
    if (request.write)
        return 0;
    return request.width == Width::Multiple ? request.repeats * (blockHeaderSize + request.depth)
                                            : dataSize(request);
}

} // namespace

std::optional<Width> widthOfSize(qsizetype size)
{
    for (std::size_t power = 0; power < plainWidths.size(); ++power) {
        if (size == qsizetype{1} << power)
            return plainWidths[power];
    }
    return std::nullopt;
}

qsizetype dataSize(const Request &request)
{
    if (request.width == Width::Multiple)
        return request.depth;
    const auto *found = std::ranges::find(plainWidths, request.width);
    return found == plainWidths.end() ? 0 : qsizetype{1} << (found - plainWidths.begin());
}

QByteArray frameRequest(quint8 job, QByteArrayView body)
{
    return requestStart.toByteArray() + bytesOf({job}) + toBigEndian(requestHeaderSize + body.size(), 2) +
           body.toByteArray();
}

QByteArray encode(const Request &request)
{
    QByteArray body(1, request.write ? 'W' : 'R');
    body.append(qToUnderlying(request.width)).append(toBigEndian(request.address, 2));
    if (request.width == Width::Multiple)
        body += toBigEndian(request.depth, 2) + toBigEndian(request.repeats, 2);
    return frameRequest(request.job, body + reversed(request.data));
}

std::optional<Request> decodeRequest(QByteArrayView bytes)
{
    if (bytes.size() < dataStart || !bytes.startsWith(requestStart) || (bytes[6] != 'W' && bytes[6] != 'R'))
        return std::nullopt;
    Request request{.job = byteAt(bytes, 3),
                    .write = bytes[6] == 'W',
                    .width = Width{bytes[7]},
                    .address = bigEndian16(bytes, 8)};
    const QByteArrayView rest = bytes.sliced(dataStart);
    if (request.width == Width::Multiple) {
        if (request.write || rest.size() != 4)
            return std::nullopt;
        request.depth = bigEndian16(rest, 0);
        request.repeats = bigEndian16(rest, 2);
        return request;
    }
    if (dataSize(request) == 0 || rest.size() != (request.write ? dataSize(request) : 0))
        return std::nullopt;
    request.data = reversed(rest.toByteArray());
    return request;
}

QByteArray encodeReply(const Request &request, Status status, const QList<QByteArray> &blocks)
{
    QByteArray data;
    for (qsizetype index = 0; index < blocks.size(); ++index) {
        if (request.width == Width::Multiple)
            data += bytesOf({blockMark}) + toBigEndian(index, 2);
        data += blocks[index];
    }
    return replyStart.toByteArray() + bytesOf({qToUnderlying(status), request.job}) +
           toBigEndian(replyHeaderSize + data.size(), 2) + data;
}

QByteArray encodeModuleRequest(quint8 job, ModuleCommand command)
{
    return frameRequest(job, moduleMark.toByteArray() + toBigEndian(qToUnderlying(command), 2))
        .replace(0, moduleRequestStart.size(), moduleRequestStart);
}

std::optional<ModuleCommand> decodeModuleRequest(QByteArrayView bytes)
{
    if (bytes.size() != dataStart || !bytes.startsWith(moduleRequestStart) ||
        !bytes.sliced(requestHeaderSize).startsWith(moduleMark))
        return std::nullopt;
    return ModuleCommand{bigEndian16(bytes, dataStart - 2)};
}

QByteArray encodeModuleReply(quint8 job, Status status, QByteArrayView data)
{
    return encodeReply({.job = job}, status, {data.toByteArray()})
        .replace(0, moduleReplyStart.size(), moduleReplyStart);
}

Result<QByteArray> moduleReplyData(QByteArrayView reply)
{
    if (replyStatus(reply) != Status::Ok)
        return refusedBecause(statusText(replyStatus(reply)));
    return reply.sliced(replyHeaderSize).toByteArray();
}

Cut cut(QByteArrayView stream, QByteArrayView request)
{
    // Firmware that lacks the module's requests may refuse one with an ordinary reply.
    const QByteArrayView start = stream.first(std::min(stream.size(), replyStart.size()));
    if (!replyStart.startsWith(start) &&
        !(decodeModuleRequest(request) && moduleReplyStart.startsWith(start)))
        return Cut::malformed(Tr::tr("it is not a DEDITEC reply"));
    if (stream.size() < replyHeaderSize)
        return Cut::needMore();
    if (request.isEmpty() || match(request, stream) != Match::Last)
        return Cut::malformed(Tr::tr("its job ID belongs to no waiting request"));

    // For a raw request and for the module's own, the length field is all there is.
    const std::optional<Request> asked = decodeRequest(request);
    const qsizetype data =
        asked ? replyDataSize(*asked) : std::max<qsizetype>(0, bigEndian16(stream, 5) - replyHeaderSize);
    // Whether an error reply carries data is unknown.
    if (replyStatus(stream) != Status::Ok)
        return {.kind = Cut::Kind::Frame, .size = replyHeaderSize, .slack = data};
    return stream.size() < replyHeaderSize + data ? Cut::needMore() : Cut::frame(replyHeaderSize + data);
}

Match match(QByteArrayView request, QByteArrayView frame)
{
    return request[3] == frame[4] ? Match::Last : Match::Unrelated;
}

Status replyStatus(QByteArrayView reply)
{
    return Status{byteAt(reply, 3)};
}

Result<QByteArray> replyData(const Request &request, QByteArrayView reply)
{
    if (replyStatus(reply) != Status::Ok)
        return refusedBecause(statusText(replyStatus(reply)));
    QByteArrayView rest = reply.sliced(replyHeaderSize);
    if (request.width != Width::Multiple)
        return rest.toByteArray();
    QByteArray data;
    for (quint16 index = 0; index < request.repeats; ++index) {
        if (byteAt(rest, 0) != blockMark || bigEndian16(rest, 1) != index)
            return malformedReply(Tr::tr("block %1 is not marked as such").arg(index));
        data.append(rest.sliced(blockHeaderSize, request.depth));
        rest = rest.sliced(blockHeaderSize + request.depth);
    }
    return data;
}

QString statusText(Status status)
{
    const QString encryption = Tr::tr("it wants encryption, which Pinbench does not offer");
    const QList<std::pair<QList<quint8>, QString>> words{
        {{0x01}, Tr::tr("the command is illegal")},
        {{0x02}, Tr::tr("the request has the wrong length")},
        {{0x10, 0x14}, Tr::tr("the request is not supported")},
        {{0x11, 0x12}, encryption},
        {{0x13}, Tr::tr("the header is bad")},
        {{0x31, 0x33}, Tr::tr("the address is illegal")},
        {{0x32, 0x37}, Tr::tr("it had an I/O error")},
        {{0x80, 0x88}, Tr::tr("it is write-protected")},
        {{0x91, 0x92, 0x93, 0x94}, Tr::tr("it wants encryption or other rights")},
        {{0xFF}, Tr::tr("the request failed")},
    };
    const QString number = Tr::tr("error %1").arg(hexNumber(qToUnderlying(status), 2));
    for (const auto &[codes, text] : words) {
        if (codes.contains(qToUnderlying(status)))
            return codeInWords(text, number);
    }
    return number;
}

} // namespace pinbench::roeth
