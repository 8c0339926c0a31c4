#include "tests/protocols/device/contract_subjects.h"

#include "protocols/boards/lani2c/sim/simulator.h"

namespace pinbench::test {
namespace {

Subject adapterSubject(const QString &scheme)
{
    return {.scheme = scheme,
            .outputs = {"vm.boot", "vm.boot.address", "irq.mode"},
            .input = "i2c.speed",
            .notification = hex("04 00 20 09  07 00 00 50 01 00 41"),
            .values = {{"vm.boot", {QString("off"), QString("load")}},
                       {"vm.boot.address", {256.0, 512.0}},
                       {"irq.mode", {QString("off"), QString("rising")}},
                       {"i2c.speed", {100000.0, 400000.0}}},
            .isOn =
                [](const Simulator &board, const QString &name) {
                    const auto &adapter = dynamic_cast<const lani2c::LanI2cSimulator &>(board);
                    const BootOptions boot = adapter.vm().boot();
                    return name == "irq.mode"  ? adapter.irqMode() == 2
                           : name == "vm.boot" ? boot.load
                                               : boot.address == 512;
                },
            .drive =
                [](Simulator &board, const QString &, bool on) {
                    BareClient(BoardAddress::at(*board.address().type, board.address().ip()))
                        .ask(on ? "20 03 00 00 80 1a 06 00" : "20 03 00 00 a0 86 01 00", 8);
                }};
}

} // namespace

QList<Subject> contractSubjects()
{
    return {
        {.scheme = "fmodtcp", .outputs = {"io1", "io2", "io3"}, .input = "io16"},
        {.scheme = "fmodtcp+udp", .outputs = {"io1", "io2", "io3"}, .input = "io16"},
        {.scheme = "fmodtcp", .options = "model=plain", .outputs = {"io13", "io14", "io15"}, .input = "io8"},
        {.scheme = "eth32",
         .outputs = {"p2.0", "p2.1", "p2.7"},
         .input = "p4.0",
         .notification = hex("19 00 00 00 00  0a 03 01 01 00")},
        {.scheme = "roeth", .outputs = {"do8", "do9", "do15"}, .input = "di12"},
        {.scheme = "roeth",
         .options = "firmware=old&do=128&di=128",
         .outputs = {"do120", "do121", "do127"},
         .input = "di127"},
        {.scheme = "ethdio48", .outputs = {"dio8", "dio9", "dio15"}, .input = "dio47"},
        adapterSubject("lani2c"),
        adapterSubject("lani2c+udp"),
    };
}

OutputRig::OutputRig(const Subject &tested, DeviceOptions options)
    : Rig(tested.scheme, tested.options, options), subject(tested)
{
    for (int output = 0; output < subject.outputs.size(); ++output) {
        VERIFY_OK(await(turn(output, false)));
        if (const QString direction = directionSetting(subject.outputs[output]);
            device->readings().contains(direction))
            VERIFY_OK(set(direction, "output"));
    }
}

QString OutputRig::levels() const
{
    QString text;
    for (const QString &output : subject.outputs)
        text += subject.isOn(*board, output) ? '1' : '0';
    return text;
}

} // namespace pinbench::test
