#pragma once

#include "app/cli/context.h"
#include "protocols/base/text.h"

namespace pinbench {
class Addressing;
struct ScanTargets;
} // namespace pinbench

namespace pinbench::cli {

struct Command {
    QString name;
    QString usage; ///< What follows the name.
    QString summary;
    qsizetype leastArguments = 0;
    std::optional<qsizetype> mostArguments;
    QList<QCommandLineOption> options;
    /// An Invalid error means bad input and that nothing was written; any other, that the board failed.
    Task<ExitStatus> (*run)(Context &context) = nullptr;
    bool takesSeveralAdapters = false;
    bool takesFitting = false; ///< --chip, --map and --unit.
};

Command adaptersCommand();
Command scanCommand();
Command infoCommand();
Command getCommand();
Command setCommand();
Command acceptCommand();
Command signalsCommand();
Command doCommand();
Command setIpCommand();
Command assignCommand();
Command i2cCommand();
Command memoryCommand();
Command vmCommand();
Command profileCommand();
Command checkCommand();
Command reportCommand();
Command restoreCommand();
Command recordCommand();

QCommandLineOption ignoreConflictOption();
/// The adapters that --interface names, or all.
Result<ScanTargets> broadcastTargets(const Context &context);
/// It lives as long as the context, and tells what it is waiting for.
Addressing &addressingFor(Context &context);
/// From now on, Ctrl+C lets the present board finish for a moment, and leaves the others alone.
void stopAtInterrupt(Context &context, Addressing &addressing);
/// Asks first where using the I2C bus would disturb someone.
Task<void> confirmBus(Context &context, const Device &device);
/// Splits NAME=VALUE, with the name in lower case.
Result<std::pair<QString, QString>> splitAssignment(const QString &text);

} // namespace pinbench::cli
