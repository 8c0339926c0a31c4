#include "protocols/base/clock.h"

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
    return QDateTime::currentDateTime().addMSecs(qRound64((time - benchTime()) * 1000));
}

} // namespace pinbench
