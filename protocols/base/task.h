#pragma once

#include "protocols/base/result.h"

#include <QPointer>
#include <qcoro/qcorotask.h>

#include <memory>
#include <optional>
#include <utility>
#include <vector>

// Rules for coroutines here:
// - Take arguments by value.
// - Give an aggregate or a lambda a name before passing it in a co_await expression: GCC 12 destroys such a
//   temporary twice. The lint step refuses the pattern.
// - QCoro 0.8 moves from whatever co_return names, members included. Return a copy of a member.

namespace pinbench {

template <typename T>
using Task = QCoro::Task<Result<T>>;

/// A result that a callback will deliver. One coroutine may wait for it; copies share it.
template <typename T>
class Promise
{
public:
    /// Resumes the waiter before returning. Only the first call counts.
    void resolve(Result<T> result) const
    {
        const std::shared_ptr<State> state = m_state;
        if (state->result)
            return;
        state->result.emplace(std::move(result));
        if (const auto waiter = std::exchange(state->waiter, nullptr))
            waiter.resume();
    }

    [[nodiscard]] Task<T> task() const { return await(m_state); }

private:
    struct State {
        std::optional<Result<T>> result;
        std::coroutine_handle<> waiter;
    };

    // NOLINTBEGIN(readability-identifier-naming): the language names these.
    struct Awaiter {
        State *state;
        [[nodiscard]] bool await_ready() const { return state->result.has_value(); }
        void await_suspend(std::coroutine_handle<> waiter) const { state->waiter = waiter; }
        void await_resume() const {}
    };
    // NOLINTEND(readability-identifier-naming)

    static Task<T> await(std::shared_ptr<State> state)
    {
        Awaiter awaiter{state.get()};
        co_await awaiter;
        co_return std::move(*state->result);
    }

    std::shared_ptr<State> m_state = std::make_shared<State>();
};

/// A task that has already ended.
template <typename T>
Task<T> ready(Result<T> result)
{
    co_return std::move(result);
}

/// Ends when all have, with the first failure.
inline Task<void> whenAll(std::vector<Task<void>> tasks)
{
    Result<void> first;
    for (Task<void> &task : tasks) {
        const Result<void> ended = co_await task;
        if (first)
            first = ended;
    }
    co_return std::move(first);
}

/// Hands a task's result to `callback`, unless `context` has died by then. This is how widgets wait.
template <typename T, typename Callback>
QCoro::Task<> whenDone(Task<T> task, QObject *context, Callback callback)
{
    const QPointer<QObject> guard(context);
    const Result<T> result = co_await task;
    if (guard)
        callback(result);
}

} // namespace pinbench

/// TRY and TRY_LET for coroutines.
#define CO_TRY(expression)                                                                                   \
    do {                                                                                                     \
        if (const auto tried = (expression); !tried)                                                         \
            co_return pinbench::Failure(tried.error());                                                      \
    } while (false)

#define CO_LET(name, expression)                                                                             \
    auto name##Result = (expression);                                                                        \
    if (!name##Result)                                                                                       \
        co_return pinbench::Failure(name##Result.error());                                                   \
    auto &name = *name##Result // NOLINT(bugprone-macro-parentheses)
