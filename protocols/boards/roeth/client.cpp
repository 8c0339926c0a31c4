#include "protocols/boards/roeth/client.h"

#include "protocols/base/bytes.h"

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
    for (qsizetype done = 0; done < size;) {
        const auto from = static_cast<quint16>(address + done);
        const qsizetype left = size - done;
        if (m_readsBlocks && left > widestAccess) {
            const Request request{.width = Width::Multiple,
                                  .address = from,
                                  .depth = static_cast<quint16>(std::min(left, deepestBlock))};
            const Result<QByteArray> block = co_await send(request, Effect::Read);
            if (!block && block.error().kind != ErrorKind::Refused)
                co_return Failure(block.error());
            m_readsBlocks = block.has_value();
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

Task<std::optional<quint64>> Client::readIfPresent(quint16 address, qsizetype size)
{
    const Result<quint64> value = co_await read(address, size);
    if (!value && value.error().kind != ErrorKind::Refused)
        co_return Failure(value.error());
    co_return value ? std::optional(*value) : std::nullopt;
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
    m_readsBlocks = true;
}

} // namespace pinbench::roeth
