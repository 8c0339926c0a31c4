#include "protocols/base/clock.h"

#include <atomic>
#include <chrono>
#include <ctime>

namespace pinbench {
namespace {

std::chrono::nanoseconds sinceBoot()
{
#ifdef Q_OS_LINUX
    // Linux stops the steady clock during sleep.
    timespec now{};
    clock_gettime(CLOCK_BOOTTIME, &now);
    return std::chrono::seconds(now.tv_sec) + std::chrono::nanoseconds(now.tv_nsec);
#else
    return std::chrono::steady_clock::now().time_since_epoch();
#endif
}

} // namespace

double benchTime()
{
    static const std::chrono::nanoseconds start = sinceBoot();
    return std::chrono::duration<double>(sinceBoot() - start).count();
}

QDateTime wallTimeAt(double time)
{
    // It follows a clock that is set, but not the rounding of the two, which would make a time flicker.
    static std::atomic<qint64> start = 0;
    if (const qint64 now = QDateTime::currentMSecsSinceEpoch() - qRound64(benchTime() * 1000);
        std::abs(now - start) > 20)
        start = now;
    return QDateTime::fromMSecsSinceEpoch(start + qRound64(time * 1000));
}

} // namespace pinbench
