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

void pulse(BoardControl &control, const QString &pin, bool level,
           std::optional<std::chrono::milliseconds> time)
{
    emit control.device().writingByHand(pin, level ? 1.0 : 0.0);
    control.watch(Tr::tr("Setting %1").arg(pin), control.device().pulses().begin(pin, level, time), &control,
                  [](const Result<void> &) {});
}

void addDirectionItems(QMenu &menu, BoardControl &control, const QString &pin)
{
    const QString direction = directionSetting(pin);
    if (!control.device().readings().contains(direction))
        return;
    const auto add = [&](const QString &text, const std::function<void()> &run) {
        menu.addAction(text, &control, run)->setEnabled(control.canSet(direction));
    };
    const auto makeOutput = [&control, pin, direction](double level) {
        control.set(pin, level, [&control, direction] { control.set(direction, directionValue(true)); });
    };
    // Where the board cannot tell, the user says what the pin is, and nothing is written.
    if (control.device().readings().direction(pin) == PinDirection::Unknown &&
        !control.device().readings().writeChangesBoard(direction)) {
        add(Tr::tr("Mark as an input"),
            [&control, direction] { control.set(direction, directionValue(false)); });
        add(Tr::tr("Mark as an output"),
            [&control, direction] { control.set(direction, directionValue(true)); });
        return;
    }
    if (control.device().readings().direction(pin) != PinDirection::Output) {
        add(Tr::tr("Make output, starting off (0)"), [makeOutput] { makeOutput(0); });
        add(Tr::tr("Make output, starting on (1)"), [makeOutput] { makeOutput(1); });
        return;
    }
    add(Tr::tr("Make input"), [&control, pin, direction] {
        // Where one register holds both, the level of a high output would live on as a pull-up.
        control.set(direction, directionValue(false), [&control, pin] {
            const Setting *pullUp =
                control.device().description().settingFor(SettingRole::PullUp, Topic::Pins, pin);
            if (pullUp != nullptr && control.device().reading(pullUp->name).value == offOrOn(true))
                control.set(pullUp->name, offOrOn(false));
        });
    });
}

} // namespace

void pressSwitch(BoardControl &control, const QString &pin)
{
    if (control.device().labels().signalOn(pin).momentary)
        pulse(control, pin, true, std::nullopt);
}

void releaseSwitch(BoardControl &control, const QString &pin, bool clicked)
{
    if (control.device().labels().signalOn(pin).momentary)
        control.device().pulses().end(pin);
    else if (clicked)
        control.set(pin, willBeOn(control.device(), pin) ? 0.0 : 1.0);
}

void addSwitchItems(QMenu &menu, BoardControl &control, const QString &pin)
{
    const PinLook look = PinLook::of(control.device(), pin);
    if (look.direction == PinDirection::Input || look.pwm)
        return addDirectionItems(menu, control, pin);
    for (const std::chrono::milliseconds time : {200ms, 1000ms, 5000ms}) {
        const QString text = look.level == true ? Tr::tr("Pulse off for %1 s") : Tr::tr("Pulse on for %1 s");
        menu.addAction(
                text.arg(QLocale().toString(std::chrono::duration<double>(time).count())), &control,
                [&control, pin, time, level = look.level != true] { pulse(control, pin, level, time); })
            ->setEnabled(look.switchable);
    }
    QAction *held = menu.addAction(Tr::tr("On while held"), &control, [&control, pin](bool on) {
        Signal signal = control.device().labels().signalOn(pin);
        signal.momentary = on;
        emit control.signalEdited(pin, signal);
    });
    held->setCheckable(true);
    held->setChecked(look.momentary);
    menu.addSeparator();
    addDirectionItems(menu, control, pin);
}

} // namespace pinbench
