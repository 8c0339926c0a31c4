#pragma once

#include "tests/support/rig.h"

namespace pinbench::test {

/// What the contract needs to know of a board. One without pins takes part with settings in their place.
struct Subject {
    QString scheme;
    QString options;
    QStringList outputs; ///< Three that share a register where they can.
    QString input;
    QByteArray notification; ///< Frames that the board may send at any time, if it has any.
    /// The two values of each that is not a pin.
    QHash<QString, std::array<Value, 2>> values;
    /// Whether an output is on, as the simulator has it.
    std::function<bool(const Simulator &, const QString &)> isOn =
        [](const Simulator &board, const QString &pin) { return board.driven(pin) == 1.0; };
    /// Changes the input from outside.
    std::function<void(Simulator &, const QString &, bool)> drive =
        [](Simulator &board, const QString &pin, bool on) { board.terminals().hold(pin, on); };
    /// It differs from another subject only in something that the board's manual leaves open.
    bool isVariant = false;

    /// Brisker still where connecting has to wait for answers that never come.
    [[nodiscard]] DeviceOptions deviceOptions() const;
    [[nodiscard]] bool isUdp() const { return scheme.endsWith("+udp"); }
    [[nodiscard]] Value value(const QString &name, bool on) const
    {
        return values.value(name, {0.0, 1.0})[on];
    }
};

QList<Subject> contractSubjects();
/// One for each option with which a simulator behaves as a real board also might.
QList<Subject> variantSubjects();

/// A rig whose three outputs are ready to be switched, and off.
struct OutputRig : Rig {
    explicit OutputRig(const Subject &tested) : OutputRig(tested, tested.deviceOptions()) {}
    OutputRig(const Subject &tested, DeviceOptions options);

    [[nodiscard]] Task<void> turn(int output, bool on) const
    {
        return device->set(subject.outputs[output], subject.value(subject.outputs[output], on));
    }
    [[nodiscard]] Reading reading(int output) const { return device->reading(subject.outputs[output]); }
    [[nodiscard]] bool shows(int output, bool on) const
    {
        return reading(output).value == subject.value(subject.outputs[output], on);
    }
    /// "010", as the simulator has them.
    [[nodiscard]] QString levels() const;

    Subject subject;
};

} // namespace pinbench::test
