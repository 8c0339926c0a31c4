#include "app/bench/interrupts.h"

#include <QTimer>

#include <csignal>

namespace pinbench {

namespace {

volatile std::sig_atomic_t interrupted = 0;

void noteInterrupt(int number)
{
    interrupted = 1;
    // A second Ctrl+C is the user's last word. A terminal that closes sends its signal twice by itself.
    std::signal(number, number == SIGINT ? SIG_DFL : noteInterrupt);
}

} // namespace

void onInterrupt(QObject &context, const std::function<void()> &handler)
{
    std::signal(SIGINT, noteInterrupt);
    std::signal(SIGTERM, noteInterrupt);
#ifdef SIGHUP
    // Neither a closed terminal nor a closed pipe may leave outputs switched on.
    if (std::signal(SIGHUP, noteInterrupt) == SIG_IGN)
        std::signal(SIGHUP, SIG_IGN); // As nohup has arranged.
    std::signal(SIGPIPE, SIG_IGN);
#endif
    auto *watch = new QTimer(&context);
    QObject::connect(watch, &QTimer::timeout, &context, [watch, handler] {
        if (interrupted == 0)
            return;
        watch->stop();
        handler();
    });
    watch->start(std::chrono::milliseconds(30));
}

} // namespace pinbench
