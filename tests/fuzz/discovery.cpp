#include "protocols/boards/eth32/discovery.h"
#include "protocols/base/bytes.h"
#include "protocols/boards/fmodtcp/codec.h"
#include "protocols/boards/registry.h"
#include "protocols/boards/roeth/discovery.h"
#include "tests/fuzz/targets.h"

namespace pinbench::fuzz {
namespace {

/// Answers with the datagrams in the input, each once.
class ScriptedDatagrams final : public Datagrams
{
public:
    explicit ScriptedDatagrams(QByteArrayView script) : m_script(script) {}

    Task<QByteArray> ask(QByteArray /*request*/, std::function<bool(QByteArrayView)> accepts, Pace) override
    {
        while (!m_script.isEmpty()) {
            if (const QByteArrayView datagram = takeCounted(m_script); accepts(datagram))
                return ready<QByteArray>(datagram.toByteArray());
        }
        return ready<QByteArray>(fail(ErrorKind::TimedOut, "No answer."));
    }

    Task<void> tell(QByteArray /*request*/) override { return ready<void>({}); }

private:
    QByteArrayView m_script;
};

template <typename T>
Result<T> resultNow(Task<T> task)
{
    QObject context;
    std::optional<Result<T>> result;
    whenDone(std::move(task), &context, [&](const Result<T> &ended) { result = ended; });
    REQUIRE(result);
    return *result;
}

/// A scan prints a line a board, so nothing that a board says may break the line.
void checkFound(const FoundBoard &board)
{
    REQUIRE(!board.identity.model.isEmpty());
    REQUIRE(isOneLine(board.identity.model + board.identity.firmware + board.identity.serial +
                      board.settings.toString()));
}

bool scanAnswer(QByteArrayView datagram)
{
    bool found = false;
    for (const BoardType &type : boardTypes()) {
        if (!type.discovery)
            continue;
        if (const Describe describe = type.discovery->describe)
            REQUIRE(isOneLine(describe(Direction::Sent, datagram, {}) +
                              describe(Direction::Received, datagram, {})));
        if (const std::optional<FoundBoard> board = type.discovery->parseAnswer(datagram)) {
            checkFound(*board);
            // It is by its MAC that such a board is given an address.
            REQUIRE(type.discovery->assign == nullptr || board->identity.mac);
            found = true;
        }
    }
    return found;
}

bool fmodtcpScanAnswer(QByteArrayView parameters)
{
    return scanAnswer(fmodtcp::encode({fmodtcp::Function::ReadAnswer, 0, parameters.toByteArray()}));
}

Mac scriptedMac()
{
    return Mac(QByteArrayView("PBfuzz"));
}

/// The answers while a board is asked for more and given an address.
bool conversation(QByteArrayView input)
{
    const BoardType &type = boardTypes().at(takeByte(input) % boardTypes().size());
    if (!type.discovery || type.discovery->assign == nullptr)
        return false;
    ScriptedDatagrams datagrams(input);
    const FoundBoard board{
        .type = &type, .identity = {.model = type.name, .mac = scriptedMac()}, .key = "ABCD"};
    if (type.discovery->inspect != nullptr)
        checkFound(resultNow(type.discovery->inspect(datagrams, board)).value());
    const AddressSettings settings{.network = {QHostAddress(0xC0000228), maskOfPrefix(24)}};
    return accepted(resultNow(type.discovery->assign(datagrams, board, settings)));
}

/// What the simulators hear.
bool boardSide(QByteArrayView datagram)
{
    if (const std::optional<roeth::NetRequest> request = roeth::decodeNetRequest(datagram)) {
        REQUIRE(!request->mac || datagram.startsWith(roeth::encodeNetRequest(*request)));
        return true;
    }
    const eth32::Nameplate plate{scriptedMac(), 105, 0x4142, 0x4344};
    const QByteArray summed = datagram.toByteArray() + toBigEndian(internetChecksum(datagram), 2);
    const std::optional<eth32::Addressing> set = eth32::parseSetPacket(summed, plate);
    if (set && prefixOfMask(set->network.mask)) {
        const auto again = eth32::parseSetPacket(eth32::setPacket(plate.mac, "ABCD", *set), plate);
        REQUIRE(again && again->network == set->network && again->dhcp == set->dhcp);
    }
    return eth32::isActiveQueryFor(datagram, plate) || set;
}

} // namespace

/// The first byte chooses what the rest is.
bool discovery(QByteArrayView input)
{
    constexpr std::array parts{scanAnswer, fmodtcpScanAnswer, conversation, boardSide};
    const Target part = parts[takeByte(input) % parts.size()];
    return part(input);
}

} // namespace pinbench::fuzz
