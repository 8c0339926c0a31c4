#pragma once

#include <QtGlobal>

namespace pinbench {

/// While it lives, a Windows console shows UTF-8, which is what the programs print, and the log goes to
/// standard error. Elsewhere it does nothing.
class Utf8Console
{
public:
    Utf8Console();
    ~Utf8Console();
    Q_DISABLE_COPY_MOVE(Utf8Console)

private:
    unsigned m_before;
};

/// Lets the QGuiApplication that is made next work where there is no screen.
void needNoScreen();

} // namespace pinbench
