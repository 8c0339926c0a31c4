#include "widgets/io/output_switch.h"

#include "protocols/base/text.h"
#include "widgets/controls/board_control.h"
#include "widgets/io/pin_look.h"

#include <QMenu>

namespace pinbench {

namespace {

/// Under a burst of clicks, each one undoes the one before, also if that has not been confirmed yet.
bool willBeOn(const Device &device, const QString &pin)
{
    const Reading reading = device.reading(pin);
    const Value written = reading.preset ? Value(*reading.preset ? 1.0 : 0.0) : reading.value.value_or(0.0);
    return reading.requested.value_or(written).integer() != 0;
}

Task<void> switchBack(Device &device, QString pin, double level)
{
    Result<void> result = co_await device.set(pin, level);
    if (!result) {
        result.error().addChanges(
            Tr::tr("%1 may still be %2.").arg(pin, level == 0 ? Tr::tr("ON") : Tr::tr("off")));
        // It must be told even if the board was closed.
        result.error().kind = ErrorKind::Refused;
    }
    co_return std::move(result);
}

void endPulse(BoardControl &control, const QString &pin, double level)
{
    control.watch(Tr::tr("Switching %1 back").arg(pin), switchBack(control.device(), pin, level), &control,
                  [](const Result<void> &) {});
}

void pulse(BoardControl &control, const QString &pin, std::chrono::milliseconds time)
{
    const double before = willBeOn(control.device(), pin) ? 1 : 0;
    control.set(pin, 1 - before, [&control, pin, time, before] {
        QTimer::singleShot(time, Qt::PreciseTimer, &control,
                           [&control, pin, before] { endPulse(control, pin, before); });
    });
}

} // namespace

void pressSwitch(BoardControl &control, const QString &pin)
{
    if (control.device().annotations().channel(pin).momentary)
        control.set(pin, 1.0);
}

void releaseSwitch(BoardControl &control, const QString &pin, bool clicked)
{
    if (control.device().annotations().channel(pin).momentary)
        endPulse(control, pin, 0);
    else if (clicked)
        control.set(pin, willBeOn(control.device(), pin) ? 0.0 : 1.0);
}

void addSwitchItems(QMenu &menu, BoardControl &control, const QString &pin)
{
    const PinLook look = PinLook::of(control.device(), pin);
    if (look.direction == PinDirection::Input || look.pwm)
        return;
    for (const std::chrono::milliseconds time : {200ms, 1000ms, 5000ms}) {
        const QString text = look.level == true ? Tr::tr("Pulse off for %1 s") : Tr::tr("Pulse on for %1 s");
        menu.addAction(text.arg(QLocale().toString(std::chrono::duration<double>(time).count())), &control,
                       [&control, pin, time] { pulse(control, pin, time); })
            ->setEnabled(look.switchable);
    }
    QAction *held = menu.addAction(Tr::tr("On while held"), &control, [&control, pin](bool on) {
        Signal signal = control.device().annotations().channel(pin);
        signal.momentary = on;
        control.device().annotations().setChannel(pin, signal);
    });
    held->setCheckable(true);
    held->setChecked(look.momentary);
    menu.addSeparator();
}

} // namespace pinbench
