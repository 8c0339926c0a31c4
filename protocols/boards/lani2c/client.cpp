#include "protocols/boards/lani2c/client.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/device/refusals.h"

namespace pinbench::lani2c {
namespace {

Result<void> expectBodySize(const Reply &reply, qsizetype size)
{
    if (reply.body.size() == size)
        return {};
    return malformedReply(
        Tr::tr("it has %1 bytes after its command, not %2").arg(reply.body.size()).arg(size));
}

} // namespace

Task<QByteArray> Client::exchange(QByteArray request, Effect effect, std::chrono::milliseconds work)
{
    // A reply names only its command, and a refusal not even that. Where a second copy of the last reply
    // would fit this request too, another question goes in between, and the copy is gone with its answer.
    const QByteArray command = request.first(2);
    if (command == m_lastCommand || m_lastWasRefused) {
        // Pinbench cannot work without these two anyway.
        const QByteArray modeQuery = setMode(Mode::Query, m_slaveAddress);
        const QByteArray harmless =
            modeQuery.startsWith(command) ? lani2c::request(Command::GetNetConfig) : modeQuery;
        CO_TRY(co_await m_link.exchange(harmless, Effect::Read));
    }
    m_lastCommand.clear();
    m_lastWasRefused = false;
    CO_LET(bytes, co_await m_link.exchange(request, effect, work));
    m_lastCommand = command;
    m_lastWasRefused = !refusalText(decodeReply(bytes).command).isEmpty();
    co_return bytes;
}

Task<Reply> Client::ask(QByteArray request, Effect effect, std::chrono::milliseconds work)
{
    CO_LET(bytes, co_await exchange(request, effect, work));
    Reply reply = decodeReply(bytes);
    if (const QString refusal = refusalText(reply.command); !refusal.isEmpty())
        co_return refusedBecause(refusal);
    co_return reply;
}

Task<QByteArray> Client::askFor(QByteArray request, qsizetype size, Effect effect)
{
    CO_LET(reply, co_await ask(request, effect));
    CO_TRY(expectBodySize(reply, size));
    co_return std::move(reply.body);
}

Task<void> Client::askInto(Command command, qsizetype size, std::optional<QByteArray> &body)
{
    CO_LET(reply, co_await ask(request(command), Effect::Read));
    if (size > 1 && !reply.body.isEmpty() && Code{byteAt(reply.body, 0)} != Code::Ok) {
        body = QByteArray();
        co_return {};
    }
    CO_TRY(expectBodySize(reply, size));
    body = reply.body;
    co_return {};
}

Task<std::optional<QByteArray>> Client::askIfKnown(Command command, qsizetype size)
{
    std::optional<QByteArray> body;
    const std::function<Task<void>()> query = [this, command, size, &body] {
        return askInto(command, size, body);
    };
    CO_TRY(co_await m_link.tryOptional(hexNumber(qToUnderlying(command), 4), query));
    co_return std::move(body);
}

Task<Code> Client::askCode(QByteArray request, Effect effect)
{
    CO_LET(body, co_await askFor(request, 1, effect));
    co_return Code{byteAt(body, 0)};
}

Task<void> Client::order(QByteArray request)
{
    CO_LET(code, co_await askCode(request, Effect::Write));
    if (code != Code::Ok)
        co_return refusedBecause(codeText(code));
    co_return {};
}

Task<void> Client::exchangeMode(Mode mode, quint8 slaveAddress)
{
    const Effect effect = mode == Mode::Query ? Effect::Read : Effect::Write;
    CO_LET(body, co_await askFor(setMode(mode, slaveAddress), 2, effect));
    const Mode reported{byteAt(body, 0)};
    if (reported < Mode::Master || reported > Mode::Prog)
        co_return malformedReply(Tr::tr("it names the unknown mode %1").arg(byteAt(body, 0)));
    m_mode = reported;
    // Outside slave mode the address in the reply may mean nothing.
    if (m_mode == Mode::Slave || byteAt(body, 1) >= 2)
        m_slaveAddress = byteAt(body, 1) >> 1;
    if (m_mode == m_displaced)
        m_displaced.reset();
    co_return {};
}

Task<void> Client::readMode()
{
    return exchangeMode(Mode::Query, m_slaveAddress);
}

Task<void> Client::switchMode(Mode mode, quint8 slaveAddress)
{
    CO_TRY(co_await exchangeMode(mode, slaveAddress));
    if (m_mode != mode)
        co_return didNotFollow(u"mode"_s);
    co_return {};
}

Task<void> Client::borrow(Mode mode)
{
    CO_TRY(co_await readMode());
    m_borrowed.append({m_mode, m_slaveAddress});
    if (m_mode == mode)
        co_return {};
    const Result<void> switched = co_await switchMode(mode, m_slaveAddress);
    if (!switched && m_link.isUp()) {
        // Behind a garbled answer, the mode may have changed all the same.
        const Result<void> known = co_await readMode();
        if (known)
            std::ignore = co_await giveBack();
        else if (m_link.isUp())
            m_displaced = m_borrowed.takeLast().mode;
    }
    co_return Result<void>(switched);
}

Task<void> Client::giveBack()
{
    if (m_borrowed.isEmpty())
        co_return {};
    const Borrowed before = m_borrowed.takeLast();
    if (before.mode == m_mode)
        co_return {};
    m_displaced = before.mode;
    co_return co_await switchMode(before.mode, before.slaveAddress);
}

Task<void> Client::inMode(Mode mode, std::function<Task<void>()> job)
{
    CO_TRY(co_await borrow(mode));
    const Result<void> result = co_await job();
    const Result<void> restored = co_await giveBack();
    co_return Result<void>(result ? restored : result);
}

void Client::abandonBorrowed()
{
    if (!m_borrowed.isEmpty())
        m_displaced = m_borrowed.constFirst().mode;
    m_borrowed.clear();
}

std::optional<Mode> Client::displacedMode() const
{
    const std::optional<Mode> owed =
        !m_link.isUp() && !m_borrowed.isEmpty() ? m_borrowed.first().mode : m_displaced;
    return owed != m_mode ? owed : std::nullopt;
}

} // namespace pinbench::lani2c
