#pragma once

#include "app/bench/live/open_board.h"
#include "app/bench/workshop/workshop.h"
#include "app/gui/main_window.h"
#include "tests/support/edits.h"
#include "tests/support/ui.h"

namespace pinbench::test {

/// What a task bar and a title bar leave of 1366 x 768.
constexpr QSize smallestScreen(1366, 700);
/// The same of 1920 x 1080 at 175 %.
constexpr QSize enlargedScreen(1097, 570);

/// The main window on screen, with a record of all that it sends and receives.
struct WindowRig {
    /// With an invalid size, the window keeps the one that it has restored.
    explicit WindowRig(QSize size = smallestScreen)
        : workshop({.link = {.timeout = 1500ms, .tap = &tap}, .pollInterval = 30ms}), window(workshop)
    {
        QObject::connect(&tap, &TrafficTap::passed,
                         [this](const Traffic &passed) { traffic.append(passed); });
        window.resize(size.isValid() ? size : window.size());
        showActive(window);
    }

    void shortcut(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        showActive(window);
        QTest::keyClick(&window, key, modifiers);
    }

    Device &openOnline(const Simulator &board)
    {
        window.openBoard(board.address());
        Device &device = openBoard(bench, board.address());
        EVENTUALLY_OR_ABORT(device.isOnline());
        return device;
    }

    QList<Traffic> traffic;
    TrafficTap tap;
    Workshop workshop;
    Bench &bench = workshop.bench();
    Document &document = workshop.document();
    MainWindow window;
};

} // namespace pinbench::test
