#include "app/bench/console.h"

#include <QByteArray>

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
