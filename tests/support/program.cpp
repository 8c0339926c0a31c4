#include "tests/support/program.h"

#include <QProcess>

namespace pinbench::test {

Ran cli(const QStringList &arguments)
{
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LANG", "de_DE.UTF-8");
    environment.insert("LC_CTYPE", "C.UTF-8");
    environment.remove("LC_ALL");
    process.setProcessEnvironment(environment);
    process.start(PROGRAM_FOLDER "/pinbench-cli", arguments, QIODevice::ReadWrite | QIODevice::Text);
    if (!eventually([&] { return process.state() == QProcess::NotRunning; }, 3 * patience))
        qFatal("pinbench-cli hangs.");
    return {.status = process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
            .out = process.readAllStandardOutput(),
            .err = process.readAllStandardError()};
}

} // namespace pinbench::test
