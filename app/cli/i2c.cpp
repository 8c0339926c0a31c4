#include "app/cli/commands.h"
#include "protocols/i2c/i2c_syntax.h"

#include <QJsonArray>

namespace pinbench::cli {
namespace {

void printBytes(const Context &context, const QByteArray &bytes, bool lineEach)
{
    QJsonArray json;
    for (const char byte : bytes)
        json.append(static_cast<quint8>(byte));
    const QString text = formatI2cBytes(bytes);
    context.print(text.split(lineEach ? u' ' : u'\n', Qt::SkipEmptyParts), json);
}

Task<ExitStatus> runI2cCommand(Context &context)
{
    const QString text = context.arguments().mid(1).join(u' ');
    std::optional<I2cTransfer> transfer;
    if (text != u"scan") {
        CO_LET(parsed, parseI2cCommand(text));
        transfer = parsed;
    }
    CO_LET(device, co_await context.connectToBoard());
    CO_TRY(co_await confirmBus(context, *device));
    if (!transfer) {
        CO_LET(addresses, co_await scanI2c(*device));
        QByteArray bytes;
        std::ranges::copy(addresses, std::back_inserter(bytes));
        printBytes(context, bytes, true);
        co_return ExitStatus::Done;
    }
    CO_LET(outcome, co_await runI2c(*device, *transfer));
    if (outcome.unacknowledged)
        co_return fail(ErrorKind::Refused,
                       describeUnacknowledged(transfer->address, *outcome.unacknowledged));
    printBytes(context, outcome.data, false);
    co_return ExitStatus::Done;
}

} // namespace

Task<void> confirmBus(Context &context, const Device &device)
{
    const I2cBus *bus = device.driver().i2c();
    return context.confirm(bus != nullptr ? bus->busWarning() : QString());
}

Command i2cCommand()
{
    return {.name = u"i2c"_s,
            .usage = u"ADDRESS scan | ADDRESS w1@0x50 0x00 r8"_s,
            .summary =
                Tr::tr("List the 7-bit addresses that answer, or run one transaction as i2ctransfer does."),
            .leastArguments = 2,
            .run = runI2cCommand};
}

} // namespace pinbench::cli
