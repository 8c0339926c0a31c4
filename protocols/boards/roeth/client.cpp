#include "protocols/boards/roeth/client.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/boards/roeth/register_map.h"

#include <bit>

namespace pinbench::roeth {
namespace {

constexpr qsizetype deepestBlock = 128;
constexpr qsizetype widestAccess = 8;

} // namespace

Task<QByteArray> Client::send(Request request, Effect effect)
{
    request.job = nextJob();
    CO_LET(reply, co_await m_link.exchange(encode(request), effect));
    m_lastStatus = replyStatus(reply);
    CO_LET(data, replyData(request, reply));
    for (qsizetype i = 0; i < data.size(); ++i)
        m_image.insert(static_cast<quint16>(request.address + i), byteAt(data, i));
    co_return std::move(data);
}

Task<quint64> Client::read(quint16 address, qsizetype size, Effect effect)
{
    const Request request{.width = widthOfSize(size).value(), .address = address};
    CO_LET(data, co_await send(request, effect));
    co_return fromLittleEndian(data);
}

Task<void> Client::write(quint16 address, qsizetype size, quint64 value)
{
    const Request request{.write = true,
                          .width = widthOfSize(size).value(),
                          .address = address,
                          .data = toLittleEndian(value, size)};
    CO_TRY(co_await send(request, Effect::Write));
    co_return {};
}

Task<void> Client::readRange(quint16 address, qsizetype size)
{
    // DEDITEC never reads input counters in blocks.
    bool inBlocks = m_readsBlocks && (address < at::counters || address >= at::clearMasks);
    for (qsizetype done = 0; done < size;) {
        const auto from = static_cast<quint16>(address + done);
        const qsizetype left = size - done;
        if (inBlocks && left > widestAccess) {
            const Request request{.width = Width::Multiple,
                                  .address = from,
                                  .depth = static_cast<quint16>(std::min(left, deepestBlock))};
            const Result<QByteArray> block = co_await send(request, Effect::Read);
            if (!block && block.error().kind != ErrorKind::Refused)
                co_return Failure(block.error());
            inBlocks = block.has_value();
            if (!block && m_lastStatus == Status::IllegalCommand)
                m_readsBlocks = false;
            done += block ? request.depth : 0;
        } else {
            // Never more than was asked for: the next register may be one that reading clears.
            const auto step = static_cast<qsizetype>(
                std::bit_floor(static_cast<std::size_t>(std::min(left, widestAccess))));
            CO_TRY(co_await read(from, step));
            done += step;
        }
    }
    co_return {};
}

Task<void> Client::pollChannels(quint16 address, qsizetype count, qsizetype stride, qsizetype size)
{
    bool together = false;
    if (stride == size && count > 1) {
        const Result<void> all = co_await readRange(address, count * size);
        if (!all && all.error().kind != ErrorKind::Refused)
            co_return Failure(all.error());
        together = all.has_value();
    }
    for (qsizetype channel = 0; channel < count; ++channel) {
        const auto from = static_cast<quint16>(address + channel * stride);
        Result<void> read;
        if (!together)
            read = co_await readRange(from, size);
        if (read)
            m_refusals.remove(from);
        else if (read.error().kind == ErrorKind::Refused)
            m_refusals.insert(from, read.error().message);
        else
            co_return Failure(read.error());
    }
    co_return {};
}

Observation Client::unlessRefused(quint16 address, const Observation &seen) const
{
    const auto refused = m_refusals.constFind(address);
    return refused == m_refusals.cend() ? seen : Observation{.note = *refused};
}

Task<std::optional<quint64>> Client::readIfPresent(quint16 address, qsizetype size)
{
    const std::function<Task<void>()> reads = [this, address, size] { return readRange(address, size); };
    CO_LET(present, co_await m_link.tryOptional(hexNumber(address, 4), reads));
    co_return present ? std::optional(value(address, size)) : std::nullopt;
}

Task<QByteArray> Client::askModule(ModuleCommand command, Effect effect)
{
    CO_LET(reply, co_await m_link.exchange(encodeModuleRequest(nextJob(), command), effect));
    co_return moduleReplyData(reply);
}

quint64 Client::value(quint16 address, qsizetype size) const
{
    quint64 number = 0;
    for (qsizetype i = size - 1; i >= 0; --i)
        number = number << 8 | m_image.value(static_cast<quint16>(address + i));
    return number;
}

void Client::forget()
{
    m_image.clear();
    m_refusals.clear();
    m_readsBlocks = false;
}

} // namespace pinbench::roeth
