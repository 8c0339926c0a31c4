#pragma once

#include <QByteArrayView>
#include <QString>

namespace pinbench {

enum class Direction { Sent, Received };

/// What a codec makes of the front of a byte stream.
struct Cut {
    enum class Kind { NeedMore, Frame, Malformed };

    Kind kind = Kind::NeedMore;
    qsizetype size = 0;
    qsizetype slack = 0; ///< How many meaningless bytes the board may send after this frame.
    QString problem;

    static Cut needMore() { return {}; }
    static Cut frame(qsizetype size) { return {.kind = Kind::Frame, .size = size}; }
    static Cut malformed(const QString &problem) { return {.kind = Kind::Malformed, .problem = problem}; }
};

/// How a received frame relates to the request that is waiting.
enum class Match {
    Unrelated, ///< A notification, or a reply to something earlier.
    Part,      ///< A reply, and more will follow.
    Last,
};

/// Says what frames mean, in the English terms of the vendor's manual, and takes any bytes at all.
/// `request` is what they answer, or empty.
using Describe = QString (*)(Direction direction, QByteArrayView frames, QByteArrayView request);

/// All that the link needs to know of a protocol: plain functions from a board's codec.
struct Dialect {
    /// `request` is the one awaiting its reply, or empty.
    Cut (*cut)(QByteArrayView stream, QByteArrayView request) = nullptr;
    Match (*match)(QByteArrayView request, QByteArrayView frame) = nullptr;
    Describe describe = nullptr;
    /// Replies name their request, so that a second reply to a repeated datagram can do no harm.
    bool numbered = false;
};

} // namespace pinbench
