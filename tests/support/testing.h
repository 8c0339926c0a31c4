#pragma once

#include "protocols/base/task.h"

#include <QHostAddress>
#include <QTest>

namespace pinbench::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();
bool registerSuite(const char *file, SuiteFactory factory);

/// How long a test waits for something that should come at once. No test measures speed.
constexpr int patience = 20000;

/// Like QTest::qWaitFor(), which however sleeps 10 ms between events, and so for every round trip.
[[nodiscard]] bool eventually(const std::function<bool()> &predicate, int milliseconds = patience);

template <typename T>
Result<T> await(Task<T> task)
{
    QObject context;
    std::optional<Result<T>> result;
    whenDone(std::move(task), &context, [&](const Result<T> &ended) { result = ended; });
    if (!eventually([&] { return result.has_value(); }))
        qFatal("A task never ended.");
    return *result;
}

inline QByteArray hex(const char *digits)
{
    return QByteArray::fromHex(digits);
}

template <typename T>
QString errorText(const Result<T> &result)
{
    return result ? QStringLiteral("(no error)") : result.error().text();
}

/// A loopback address that no other test uses, in this process or in one beside it.
QHostAddress freshIp();

} // namespace pinbench::test

#define PINBENCH_TEST(Suite)                                                                                 \
    const bool registered##Suite = pinbench::test::registerSuite(                                            \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); });

#define VERIFY_OK(expression)                                                                                \
    do {                                                                                                     \
        const auto outcome = (expression);                                                                   \
        QVERIFY2(outcome.has_value(), qPrintable(pinbench::test::errorText(outcome)));                       \
    } while (false)

#define VERIFY_CONTAINS(text, words)                                                                         \
    do {                                                                                                     \
        const QString whole = (text);                                                                        \
        QVERIFY2(whole.contains(words), qPrintable(whole));                                                  \
    } while (false)

#define VERIFY_FAILS(expression, errorKind, words)                                                           \
    do {                                                                                                     \
        const auto outcome = (expression);                                                                   \
        VERIFY_CONTAINS(pinbench::test::errorText(outcome), words);                                          \
        QVERIFY(!outcome.has_value());                                                                       \
        QCOMPARE(outcome.error().kind, pinbench::ErrorKind::errorKind);                                      \
    } while (false)

/// For helpers that return a value.
#define EVENTUALLY_OR_ABORT(condition)                                                                       \
    do {                                                                                                     \
        if (!pinbench::test::eventually([&] { return (condition); }))                                        \
            qFatal("Never happened: %s", #condition);                                                        \
    } while (false)

#define EVENTUALLY(condition) QVERIFY2(pinbench::test::eventually([&] { return (condition); }), #condition)
