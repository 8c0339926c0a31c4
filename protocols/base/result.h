#pragma once

#include <QString>

#include <tl/expected.hpp>

namespace pinbench {

enum class ErrorKind {
    TimedOut,
    Disconnected,
    Malformed, ///< The reply breaks the protocol.
    Refused,   ///< The board said no, or did not follow.
    Invalid,   ///< We said no: nothing was sent.
    Cancelled,
    WrongBoard, ///< Another board answers than the one that is meant. It gets no write.
};

/// Why something failed, in words for the user. Whoever shows it adds the name of the board.
struct Error {
    ErrorKind kind = ErrorKind::Invalid;
    QString message;
    QString advice; ///< What to try; may be empty.
    /// These three say what may have become of the board. Without any of them, it is as it was.
    bool outcomeUnknown = false; ///< A write went out and its answer was lost.
    bool partlyDone = false;     ///< Earlier steps changed the board. The advice says how.
    bool modeInDoubt = false;    ///< It may have been left in another mode. The advice says so.

    bool setback = false;     ///< An optional request broke the connection, which is made again at once.
    bool hostIsThere = false; ///< The connection was accepted, refused or closed, not ignored.

    [[nodiscard]] bool boardIsUntouched() const { return !outcomeUnknown && !partlyDone && !modeInDoubt; }
    /// Adds what the steps before the failure did to the board.
    void addChanges(const QString &changes)
    {
        advice = (advice + u' ' + changes).trimmed();
        partlyDone = true;
    }
    [[nodiscard]] QString text() const { return advice.isEmpty() ? message : message + u' ' + advice; }
};

template <typename T>
using Result = tl::expected<T, Error>;
using Failure = tl::unexpected<Error>;

inline Failure fail(ErrorKind kind, const QString &message, const QString &advice = QString())
{
    return Failure(Error{.kind = kind, .message = message, .advice = advice});
}

inline Failure invalid(const QString &message)
{
    return fail(ErrorKind::Invalid, message);
}

} // namespace pinbench

/// Returns the error of a failed Result from the enclosing function.
#define TRY(expression)                                                                                      \
    do {                                                                                                     \
        if (const auto &tried = (expression); !tried)                                                        \
            return pinbench::Failure(tried.error());                                                         \
    } while (false)

/// The same, and otherwise declares `name` as the Result's value.
#define TRY_LET(name, expression)                                                                            \
    auto name##Result = (expression);                                                                        \
    if (!name##Result)                                                                                       \
        return pinbench::Failure(name##Result.error());                                                      \
    auto &name = *name##Result // NOLINT(bugprone-macro-parentheses)
