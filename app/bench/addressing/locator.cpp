#include "app/bench/addressing/locator.h"

namespace pinbench {

Locator::~Locator()
{
    m_delays.interrupt(cancelled().value());
}

Task<QString> Locator::locate(QPointer<Device> device)
{
    constexpr int blinks = 12;
    constexpr std::chrono::milliseconds flash = 200ms;
    const QString lamp = device->address().type->lamp;
    const QString name = device->displayName();
    if (lamp.isEmpty())
        co_return invalid(tr("%1 has no lamp that Pinbench can work.").arg(name));
    if (m_busy)
        co_return invalid(tr("A board is blinking already."));
    CO_TRY(device->checkAccess(Effect::Write));
    const Arguments none;
    if (device->description().action(lamp) != nullptr) {
        CO_TRY(co_await device->perform(lamp, none));
        co_return tr("%1 was told to blink.").arg(name);
    }

    m_busy = true;
    m_stopped = false;
    const auto done = qScopeGuard([this] { m_busy = false; });
    const std::optional<Value> before = device->reading(lamp).value;
    // As pulses, which locking, disconnecting and quitting all end.
    for (int blink = 0; blink < blinks && !m_stopped && device && device->accepts(Effect::Write); ++blink) {
        CO_TRY(co_await device->pulses().begin(lamp, before != Value(1.0), flash));
        do {
            CO_TRY(co_await m_delays.wait(flash / 4));
        } while (device && device->pulses().isBusy());
        CO_TRY(co_await m_delays.wait(flash));
    }
    if (!device || device->reading(lamp).value != before)
        co_return fail(ErrorKind::Disconnected,
                       tr("The lamp %1 of %2 could not be put back.").arg(lamp, name));
    co_return tr("%1 has blinked with its lamp %2, which is as it was.").arg(name, lamp);
}

Task<QString> Locator::locate(FoundBoard board)
{
    CO_LET(device, co_await m_connections.open(board.address(), board.identity));
    const QPointer<Device> watched(device.get());
    co_return co_await locate(watched);
}

} // namespace pinbench
