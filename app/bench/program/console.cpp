#include "app/bench/program/console.h"

#include <QByteArray>

#include <clocale>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace pinbench {

namespace {

constexpr unsigned utf8CodePage = 65001;

/// Returns the one that it had.
unsigned setCodePage(unsigned page)
{
#ifdef Q_OS_WIN
    const unsigned before = GetConsoleOutputCP();
    SetConsoleOutputCP(page);
    return before;
#else
    return page;
#endif
}

} // namespace

Utf8Console::Utf8Console() : m_before(setCodePage(utf8CodePage))
{
#ifdef Q_OS_WIN
    // Otherwise Qt's log goes to a debugger as soon as standard error is a file or a pipe.
    qputenv("QT_FORCE_STDERR_LOGGING", "1");
#else
    // Otherwise a newer Qt complains on standard error: under cron, or where the locale is not installed.
    if (const char *own = std::setlocale(LC_CTYPE, ""); own == nullptr || qstrcmp(own, "C") == 0) {
        qputenv(qEnvironmentVariableIsEmpty("LC_ALL") ? "LC_CTYPE" : "LC_ALL", "C.UTF-8");
        std::setlocale(LC_CTYPE, "C.UTF-8");
    }
#endif
}

Utf8Console::~Utf8Console()
{
    // The console outlives the program.
    setCodePage(m_before);
}

void needNoScreen()
{
    // On Windows the offscreen platform has no fonts, and the usual one needs no screen.
#ifdef Q_OS_WIN
    qputenv("QT_QPA_PLATFORM", "windows");
#else
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
}

} // namespace pinbench
