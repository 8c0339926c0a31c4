#include "tests/protocols/device/contract_subjects.h"

#include "protocols/boards/lani2c/sim/simulator.h"

#include <QRegularExpression>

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
        {.scheme = "fmodtcp",
         .options = "model=box",
         .outputs = {"do9", "do10", "do16"},
         .input = "di16",
         .drive = [](Simulator &board, const QString &,
                     bool on) { board.terminals().hold("ai16", on ? 10 : 0); }},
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
        {.scheme = "modbus", .outputs = {"do8", "do9", "do15"}, .input = "di12"},
        adapterSubject("lani2c"),
        adapterSubject("lani2c+udp"),
    };
}

QList<Subject> variantSubjects()
{
    const QList<std::pair<QString, QString>> variants{
        {"fmodtcp",
         "firmware=5.12 firmware=5.9 firmware=5.9&missing=silent reset=silent easy-ip=silent presets=dropped acks=inverted"},
        {"fmodtcp model=box", "model=box2"},
        {"eth32", "firmware=2 queue=1 queue=5 queue=23 product=200 settle=slow marks=zero applies=restart"},
        {"roeth",
         "firmware=old&unknown=ignored errors=padded&faulty=ai faulty=do faulty=temp faulty=cnt length=wrong store=600 directions=groups directions=readable-groups timeout=normal wcnt=2&steppers=1&pulse=1 answers=9912"},
        {"ethdio48",
         "status=refused status=silent status=hang-up status=pins ack=bare moves=silently directions=refused"},
        {"modbus", "identity=refused identity=silent units=3"},
        {"lani2c",
         "vm=none queries=refused queries=silent config=running reinit=silent length=misprinted refusals=ff-last&queries=refused slave=hidden running=8 checksum=words window=2048 bus=timed order=big"}};
    const QList<Subject> bases = contractSubjects();
    QList<Subject> subjects;
    for (const auto &[base, list] : variants) {
        const QStringList optionSets = list.split(' ');
        for (const QString &options : optionSets) {
            Subject subject = *std::ranges::find(bases, base, [](const Subject &each) {
                return (each.scheme + ' ' + each.options).trimmed();
            });
            subject.options = options;
            subject.isVariant = true;
            if (options == "vm=none" || options.contains("queries="))
                subject.outputs.clear();
            subjects.append(subject);
        }
    }
    return subjects;
}

DeviceOptions Subject::deviceOptions() const
{
    DeviceOptions brisk = briskOptions();
    if (options.contains(QRegularExpression("(missing|status|queries)=silent|ignored|queue")))
        brisk.link.timeout = 500ms;
    return brisk;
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
