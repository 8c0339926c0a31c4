#include "protocols/boards/fmodtcp/codec.h"
#include "protocols/boards/registry.h"
#include "tests/fuzz/targets.h"

#include <vector>

namespace pinbench::fuzz {
namespace {

/// A request always has the header that its driver puts on it, also a raw one.
QByteArray withWholeHeader(const BoardType &type, QByteArrayView request)
{
    static const QMap<QString, qsizetype> shortest{
        {"eth32", 5}, {"ethdio48", 5}, {"lani2c", 2}, {"roeth", 6}};
    return request.isEmpty() ? QByteArray()
                             : request.toByteArray().leftJustified(shortest.value(type.scheme, 8), '\0');
}

/// TCP may split a stream anywhere, and that must change nothing.
void checkPieces(const Dialect &dialect, QByteArrayView frame, QByteArrayView request)
{
    const Cut alone = dialect.cut(frame, request);
    REQUIRE(alone.kind == Cut::Kind::Frame && alone.size == frame.size());
    for (qsizetype size = 0; size < std::min<qsizetype>(frame.size(), 12); ++size)
        REQUIRE(dialect.cut(frame.first(size), request).kind == Cut::Kind::NeedMore);
    REQUIRE(dialect.cut(frame.chopped(1), request).kind == Cut::Kind::NeedMore);
}

void checkDescriptions(const Dialect &dialect, QByteArrayView sent, QByteArrayView received)
{
    REQUIRE(isOneLine(dialect.describe(Direction::Sent, sent, {})));
    REQUIRE(isOneLine(dialect.describe(Direction::Sent, received, {})));
    REQUIRE(isOneLine(dialect.describe(Direction::Received, received, sent)));
}

/// The one protocol whose frames a fuzzer would seldom get right.
QByteArray withChecksumMended(QByteArrayView frame)
{
    constexpr qsizetype overhead = 8;
    return frame.size() < overhead ? QByteArray() : fmodtcp::encode(fmodtcp::decode(frame));
}

} // namespace

/// A byte that chooses the board, the waiting request with its length in front, and the received stream.
bool frames(QByteArrayView input)
{
    const BoardType &type = boardTypes().at(takeByte(input) % boardTypes().size());
    const Dialect &dialect = type.dialect;
    const QByteArrayView sent = takeCounted(input);
    const QByteArray request = withWholeHeader(type, sent);
    checkDescriptions(dialect, sent, input);
    if (type.scheme == u"fmodtcp")
        checkDescriptions(dialect, withChecksumMended(sent), withChecksumMended(input));

    bool answered = false;
    for (QByteArrayView stream = input; !stream.isEmpty();) {
        const Cut cut = dialect.cut(stream, request);
        REQUIRE(cut.problem.isEmpty() == (cut.kind != Cut::Kind::Malformed));
        if (cut.kind != Cut::Kind::Frame)
            break;
        REQUIRE(cut.size > 0 && cut.size <= stream.size() && cut.slack >= 0);
        // A copy, so that reading past its end is noticed.
        const std::vector<char> frame(stream.begin(), stream.begin() + cut.size);
        checkPieces(dialect, frame, request);
        if (!request.isEmpty() && dialect.match(request, frame) == Match::Last)
            answered = true;
        stream = stream.sliced(cut.size);
    }
    return answered;
}

} // namespace pinbench::fuzz
