#pragma once

#include "app/gui/cabinet/cabinet_pages.h"
#include "tests/support/folder.h"
#include "tests/support/window_rig.h"

#include <QSignalSpy>

namespace pinbench::test {

/// The window with two connected boards, and a few signals on each.
struct CabinetRig : WindowRig {
    CabinetRig()
    {
        skidBoard->terminals().disconnectAll();
        skidBoard->terminals().hold("ai0", 2.5);
        relayBoard->terminals().disconnectAll();
        relayBoard->terminals().wire("do0", "di0");
        relayBoard->terminals().wire("ao0", "ai3");
        skid = &openOnline(*skidBoard);
        relays = &openOnline(*relayBoard);
        nameBoard(*skid, "Skid");
        nameBoard(*relays, "Relays");
        putSignal(*skid, "io14", {.label = "Guard door", .tag = "-B12", .terminal = "X1:14"});
        Signal pressure{.label = "Line pressure", .unit = "bar", .tag = "PT101"};
        pressure.setPoints(ScalePoints{0.5, 4.5, 0, 10, "V"});
        putSignal(*skid, "ai0", pressure);
        putSignal(*relays, "do0", {.label = "Heater", .tag = "-K101"});
        Signal speed{.label = "Speed", .unit = "Hz", .tag = "SC1"};
        speed.setPoints(ScalePoints{0, 10, 0, 50, "V"});
        putSignal(*relays, "ao0", speed);
    }

    /// Waits until both boards have been polled this many more times.
    void polls(int count) const
    {
        const QSignalSpy first(skid, &Device::polled);
        const QSignalSpy second(relays, &Device::polled);
        EVENTUALLY_OR_ABORT((first.size() >= count || !skid->isOnline()) &&
                            (second.size() >= count || !relays->isOnline()));
    }

    std::unique_ptr<Simulator> skidBoard = simulate("fmodtcp");
    std::unique_ptr<Simulator> relayBoard = simulate("roeth");
    Device *skid = nullptr;
    Device *relays = nullptr;
    Folder folder;
};

} // namespace pinbench::test
