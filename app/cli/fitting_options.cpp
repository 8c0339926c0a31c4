#include "app/cli/fitting_options.h"

#include "app/bench/import/map_file.h"
#include "protocols/base/text.h"
#include "protocols/i2c/chips/chip_library.h"

namespace pinbench::cli {

QList<QCommandLineOption> fittingOptions()
{
    return {{u"chip"_s, Tr::tr("Attach this chip on the I2C bus, such as lm75@0x48."), u"CHIP@ADDRESS"_s},
            {u"map"_s, Tr::tr("The channels of a Modbus module."), u"MAP.csv"_s},
            {u"unit"_s, Tr::tr("The Modbus unit, if it is not 1."), u"N"_s}};
}

bool hasFittingOptions(const Context &context)
{
    return std::ranges::any_of(fittingOptions(), [&context](const QCommandLineOption &option) {
        return context.options().isSet(option.names().constFirst());
    });
}

Task<WorkspaceBoard> withFittingOptions(Context &context, WorkspaceBoard board)
{
    const QCommandLineParser &options = context.options();
    const BoardType &type = *board.address->type;
    if ((options.isSet(u"map"_s) || options.isSet(u"unit"_s)) && !type.takesMap())
        co_return invalid(Tr::tr("--map and --unit are for Modbus modules."));
    if (options.isSet(u"chip"_s) && !type.hasI2c)
        co_return invalid(Tr::tr("This board has no I2C bus."));
    if (options.isSet(u"unit"_s)) {
        CO_LET(unit, parseUnit(options.value(u"unit"_s)));
        board.address->unit = unit;
    }
    if (options.isSet(u"map"_s)) {
        CO_LET(map, readMap(options.value(u"map"_s), context.notifier()));
        board.fitting.map = map;
    }
    QStringList warnings;
    const QStringList names = options.values(u"chip"_s);
    for (const QString &name : names) {
        CO_LET(chip, chipNamed(name));
        if (board.fitting.chips.contains(chip))
            continue;
        CO_TRY(addChip(board.fitting, chip));
        warnings.append(attachWarning(chip));
    }
    CO_TRY(co_await context.confirm(joined(warnings, u"\n"_s)));
    co_return std::move(board);
}

} // namespace pinbench::cli
