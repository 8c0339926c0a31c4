#include "app/bench/demo/demo_signals.h"

#include "protocols/base/text.h"
#include "protocols/i2c/chips/chip_library.h"

namespace pinbench {

namespace {

Signal demoSignal(const char *tag, const QString &label, const char *terminal,
                  const std::optional<ScalePoints> &points = {}, const QString &unit = {})
{
    Signal signal{.label = label,
                  .unit = unit,
                  .tag = QString::fromLatin1(tag),
                  .terminal = QString::fromLatin1(terminal)};
    signal.setPoints(points);
    return signal;
}

ScalePoints volts(double rawLow, double rawHigh, double low, double high)
{
    return {rawLow, rawHigh, low, high, u"V"_s};
}

DemoBoard pumpSkid()
{
    return {
        .name = Tr::tr("Pump skid"),
        .channels = {
            {u"io1"_s, demoSignal("-K1", Tr::tr("Feed pump"), "X1:1")},
            {u"io2"_s, demoSignal("-Y1", Tr::tr("Bypass valve"), "X1:2")},
            {u"io9"_s, demoSignal("-B1", Tr::tr("Feed pump runs"), "X1:9")},
            {u"io10"_s, demoSignal("-B2", Tr::tr("Bypass open"), "X1:10")},
            {u"io14"_s, demoSignal("-B12", Tr::tr("Guard door closed"), "X1:14")},
            {u"ai0"_s,
             demoSignal("PT101", Tr::tr("Line pressure"), "X2:1", volts(0.5, 4.5, 0, 10), u"bar"_s)},
            {u"ai1"_s, demoSignal("LT102", Tr::tr("Tank level"), "X2:2", volts(1, 5, 0, 2000), u"l"_s)},
            {u"ai2"_s, demoSignal("PT103", Tr::tr("Filter pressure"), "X2:3", volts(1, 5, 0, 6), u"bar"_s)}}};
}

DemoBoard valveRack()
{
    return {.name = Tr::tr("Valve rack"),
            .channels = {{u"p0.0"_s, demoSignal("-Y11", Tr::tr("Inlet valve"), "X4:1")},
                         {u"p0.1"_s, demoSignal("-Y12", Tr::tr("Outlet valve"), "X4:2")},
                         {u"p0.6"_s, demoSignal("-B23", Tr::tr("Water meter"), "X4:7")},
                         {u"p1.0"_s, demoSignal("-B21", Tr::tr("Inlet open"), "X4:9")},
                         {u"p1.1"_s, demoSignal("-B22", Tr::tr("Outlet open"), "X4:10")},
                         {u"p1.6"_s, demoSignal("-B24", Tr::tr("Conveyor moves"), "X4:15")},
                         {u"ai0"_s,
                          demoSignal("FT201", Tr::tr("Rinse flow"), "X5:1", volts(1, 5, 0, 120), u"l/min"_s)},
                         {u"cnt0"_s, demoSignal("FQ202", Tr::tr("Water used"), "X4:7",
                                                ScalePoints{0, 1000, 0, 2500}, u"l"_s)},
                         {u"pwm0"_s, demoSignal("-M3", Tr::tr("Cabinet fan"), "X4:21")}}};
}

DemoBoard relayBox()
{
    Signal horn = demoSignal("-P1", Tr::tr("Horn"), "X3:3");
    horn.momentary = true;
    return {
        .name = Tr::tr("Relay box"),
        .channels = {
            {u"do0"_s, demoSignal("-K101", Tr::tr("Conveyor motor 1"), "X3:1")},
            {u"do1"_s, demoSignal("-K102", Tr::tr("Tank heater"), "X3:2")},
            {u"do2"_s, horn},
            {u"di0"_s, demoSignal("-B31", Tr::tr("Contactor closed"), "X6:1")},
            {u"di4"_s, demoSignal("-S1", Tr::tr("Start button"), "X6:5")},
            {u"ai0"_s,
             demoSignal("TT301", Tr::tr("Tank temperature"), "X7:1", volts(0, 10, 0, 100), u"°C"_s)},
            {u"ai3"_s, demoSignal("ST302", Tr::tr("Conveyor speed"), "X7:4", volts(0, 10, 0, 50), u"Hz"_s)},
            {u"ao0"_s, demoSignal("SC302", Tr::tr("Speed set point"), "X7:5", volts(0, 10, 0, 50), u"Hz"_s)},
            {u"temp0"_s, demoSignal("TT303", Tr::tr("Cabinet air"), "X7:9")}}};
}

DemoBoard testFixture()
{
    return {.name = Tr::tr("Test fixture"),
            .channels = {{u"dio0"_s, demoSignal("-S91", Tr::tr("Opens the guard door"), "X9:1")},
                         {u"dio1"_s, demoSignal("-S92", Tr::tr("Presses the start button"), "X9:2")}}};
}

DemoBoard sensorBus()
{
    return {.name = Tr::tr("Sensor bus"),
            .fitting = {.chips = {chipDescribed(u"lm75@0x48"_s, QString()).value()}},
            .channels = {{u"lm75@0x48.temp"_s, demoSignal("TT501", Tr::tr("Oil temperature"), "X10")}}};
}

DemoBoard dosingUnit()
{
    return {.name = Tr::tr("Dosing unit"),
            .channels = {{u"do0"_s, demoSignal("-M61", Tr::tr("Dosing pump"), "X11:1")},
                         {u"di0"_s, demoSignal("-B61", Tr::tr("Dosing pump runs"), "X11:9")}}};
}

} // namespace

Project demoProject()
{
    return {Tr::tr("Parts washer"), Tr::tr("Demo"), u"+A1"_s};
}

QStringList demoScopeTags()
{
    return {u"PT101"_s, u"FT201"_s, u"-K1"_s, u"-Y11"_s, u"-B23"_s};
}

StoredPlan demoPlan()
{
    const auto row = [](const QString &cells, const QString &note = {}) { return cells.split(u';') << note; };
    return {.id = u"demo"_s,
            .name = Tr::tr("Conveyor and valves"),
            .rows = {row(u"set;-K101;1;;;"_s),
                     row(u"wait-until;-B24;1;;;2 s"_s, Tr::tr("The output reaches another board’s input")),
                     row(u"set;SC302;25;;Hz;"_s), row(u"wait-until;ST302;25;0.5;Hz;"_s),
                     row(u"ask-value;X7:5;5;0.1;V;"_s, Tr::tr("What does the multimeter show at X7:5?")),
                     row(u"set;-K1;1;;;"_s), row(u"set;-Y11;0;;;"_s),
                     row(u"wait-until;PT101;>= 6;;bar;10 s"_s,
                         Tr::tr("The pressure rises against the closed valve")),
                     row(u"ask;;;;;"_s, Tr::tr("Does the conveyor run forwards?"))}};
}

DemoBoard demoBoard(const BoardType &type)
{
    const QHash<QString, DemoBoard> boards{{u"fmodtcp"_s, pumpSkid()}, {u"eth32"_s, valveRack()},
                                           {u"roeth"_s, relayBox()},   {u"ethdio48"_s, testFixture()},
                                           {u"lani2c"_s, sensorBus()}, {u"modbus"_s, dosingUnit()}};
    DemoBoard board = boards.value(type.scheme, {.name = type.name});
    if (type.takesMap())
        board.fitting.map = type.simulatorMap();
    return board;
}

} // namespace pinbench
