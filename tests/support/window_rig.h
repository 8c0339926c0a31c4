#pragma once

#include "app/gui/main_window.h"
#include "tests/support/ui.h"

namespace pinbench::test {

/// The main window on screen, with a record of all that it sends and receives.
struct WindowRig {
    WindowRig() : bench({.link = {.timeout = 1500ms, .tap = &tap}, .pollInterval = 30ms}), window(bench)
    {
        QObject::connect(&tap, &TrafficTap::passed,
                         [this](const Traffic &passed) { traffic.append(passed); });
        showActive(window);
    }

    void shortcut(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        showActive(window);
        QTest::keyClick(&window, key, modifiers);
    }

    QList<Traffic> traffic;
    TrafficTap tap;
    Bench bench;
    MainWindow window;
};

} // namespace pinbench::test
