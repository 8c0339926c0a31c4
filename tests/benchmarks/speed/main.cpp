#include "app/gui/preferences/appearance.h"
#include "tests/benchmarks/speed/measuring.h"

#include <QApplication>

int main(int argc, char **argv)
{
    using namespace pinbench::benchmark;
    const QApplication app(argc, argv);
    pinbench::applyAppearance(pinbench::Appearance::System);
    const QMap<QString, void (*)()> benchmarks{
        {"snapshots", measureSnapshots}, {"chart", measureChart},        {"start", measureStart},
        {"boards", measureBoards},       {"scan", measureScan},          {"floods", measureFloods},
        {"memory", measureMemory},       {"history", measureHistory},    {"job", measureLongJob},
        {"signals", measureSignals},     {"recording", measureRecording}};
    const QStringList arguments = QApplication::arguments();
    if (arguments.value(1) == "serve-flood") {
        serveFlood(arguments.value(2).toLongLong());
    } else if (benchmarks.contains(arguments.value(1))) {
        benchmarks.value(arguments.value(1))();
    } else {
        qWarning().noquote() << "Name a benchmark:" << benchmarks.keys().join(' ');
        return 2;
    }
    return 0;
}
