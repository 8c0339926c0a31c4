#pragma once

#include <QtGlobal>

namespace pinbench {

/// While it lives, the terminal shows UTF-8, which is what the programs print, and standard error gets the
/// log. Make it before the application.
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
