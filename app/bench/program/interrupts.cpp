#include "app/bench/program/interrupts.h"

#include <QTimer>

#include <atomic>
#include <csignal>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace pinbench {

namespace {

std::atomic<bool> interrupted = false;

#ifdef Q_OS_WIN

/// Runs on a thread of its own.
BOOL WINAPI noteInterrupt(DWORD event)
{
    const bool again = interrupted.exchange(true);
    // A second Ctrl+C is the user's last word.
    if (event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT)
        return again ? FALSE : TRUE;
    // The console is closing. Windows ends the program when this returns, or else after 5 s.
    Sleep(INFINITE);
    return TRUE;
}

void catchInterrupts()
{
    SetConsoleCtrlHandler(noteInterrupt, TRUE);
}

#else

void noteInterrupt(int number)
{
    interrupted = true;
    // A second Ctrl+C is the user's last word. A terminal that closes sends its signal twice by itself.
    std::signal(number, number == SIGINT ? SIG_DFL : noteInterrupt);
}

void catchInterrupts()
{
    std::signal(SIGINT, noteInterrupt);
    std::signal(SIGTERM, noteInterrupt);
    // Neither a closed terminal nor a closed pipe may leave outputs switched on.
    if (std::signal(SIGHUP, noteInterrupt) == SIG_IGN)
        std::signal(SIGHUP, SIG_IGN); // As nohup has arranged.
    std::signal(SIGPIPE, SIG_IGN);
}

#endif

} // namespace

void onInterrupt(QObject &context, const std::function<void()> &handler)
{
    catchInterrupts();
    auto *watch = new QTimer(&context);
    QObject::connect(watch, &QTimer::timeout, &context, [watch, handler] {
        if (!interrupted)
            return;
        watch->stop();
        handler();
    });
    watch->start(std::chrono::milliseconds(30));
}

} // namespace pinbench
