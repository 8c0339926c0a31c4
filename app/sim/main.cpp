#include "app/bench/demo/demo_bench.h"
#include "app/bench/program/console.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"

#include <QCommandLineParser>
#include <QTextStream>

using namespace pinbench;

namespace {

Result<Simulators> startFrom(const QCommandLineParser &parser)
{
    TRY_LET(delay, parseValue(Range{.maximum = 60000, .unit = u"ms"_s}, parser.value(u"delay"_s)));
    TRY_LET(loss, parseValue(Range{.maximum = 100, .unit = u"%"_s}, parser.value(u"loss"_s)));
    QList<SimulatorSetup> setups;
    const QStringList addresses = parser.positionalArguments();
    for (const QString &address : addresses) {
        TRY_LET(setup, parseSimulatorSetup(address));
        setups.append(setup);
    }
    TRY_LET(simulators, setups.isEmpty() ? startDemoBench() : startSimulators(setups));
    for (const std::unique_ptr<Simulator> &simulator : simulators)
        simulator->faults() = {.delay = std::chrono::milliseconds(delay.integer()),
                               .datagramLoss = loss.number() / 100};
    return std::move(simulators);
}

} // namespace

int main(int argc, char **argv)
{
    const Utf8Console console;
    const QCoreApplication app(argc, argv);
    QCoreApplication::setApplicationVersion(QStringLiteral(PINBENCH_VERSION));
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Serves simulated boards until it is stopped."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption(
        {u"delay"_s, Tr::tr("Hold back the answers to each arriving segment."), u"MS"_s, u"0"_s});
    parser.addOption(
        {u"loss"_s, Tr::tr("Lose this share of the datagrams, each way."), u"PERCENT"_s, u"0"_s});
    parser.addPositionalArgument(
        u"ADDRESS"_s, Tr::tr("Such as fmodtcp://127.0.0.2. Without any, the demo bench is served."),
        u"[ADDRESS...]"_s);

    Result<Simulators> simulators = invalid(QString());
    if (parser.parse(QCoreApplication::arguments())) {
        parser.process(app);
        simulators = startFrom(parser);
    } else {
        simulators = invalid(parser.errorText());
    }
    if (!simulators) {
        QTextStream(stderr) << "pinbench-sim: " << simulators.error().text() << '\n';
        return simulators.error().kind == ErrorKind::Invalid ? 2 : 3;
    }

    QStringList served;
    for (const std::unique_ptr<Simulator> &simulator : *simulators) {
        served.append(simulator->address().toString());
        QObject::connect(simulator.get(), &Simulator::troubled, &app, [](const QString &message) {
            QTextStream(stderr) << "pinbench-sim: " << message << '\n';
        });
        QObject::connect(simulator.get(), &Simulator::moved, &app, [board = simulator.get()] {
            QTextStream(stderr) << "pinbench-sim: moved to " << board->address().endpoint.host << '\n';
        });
    }
    QTextStream(stdout) << "ready " << served.join(u' ') << '\n';
    return QCoreApplication::exec();
}
