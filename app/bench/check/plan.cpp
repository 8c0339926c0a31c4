#include "app/bench/check/plan.h"

#include "app/bench/profile/setup.h"
#include "app/bench/tables/table_reader.h"
#include "app/bench/tables/table_writer.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"
#include "protocols/i2c/i2c_syntax.h"

namespace pinbench {
namespace {

Range waitRange()
{
    return {.maximum = 3'600'000, .unit = u"ms"_s};
}

Result<Value> valueInCell(const Domain &domain, const QString &cell)
{
    if (!std::holds_alternative<Range>(domain) || !cell.contains(u','))
        return parseValue(domain, cell);
    TRY_LET(number, parseTableNumber(cell));
    TRY(checkValue(domain, number));
    return number;
}

Result<BoundStep> bindWithoutBoard(const PlanStep &step)
{
    const QString action = planActionKeys().at(qToUnderlying(step.action));
    const bool needsTarget = step.action != PlanAction::Wait && step.action != PlanAction::Ask;
    const bool needsValue = step.action != PlanAction::ExpectI2c && step.action != PlanAction::Ask;
    if (needsTarget == step.target.isEmpty())
        return invalid(
            (needsTarget ? Tr::tr("“%1” needs a target.") : Tr::tr("“%1” takes no target.")).arg(action));
    if (needsValue == step.value.isEmpty())
        return invalid(
            (needsValue ? Tr::tr("“%1” needs a value.") : Tr::tr("“%1” takes no value.")).arg(action));
    if (step.action == PlanAction::Ask && step.note.isEmpty())
        return invalid(Tr::tr("“ask” needs its question in the note."));
    BoundStep bound{step};
    bound.step.target = step.target.toLower();
    if (!step.tolerance.isEmpty()) {
        if (step.action != PlanAction::Expect)
            return invalid(Tr::tr("“%1” takes no tolerance.").arg(action));
        TRY_LET(tolerance, parseTableNumber(step.tolerance));
        if (tolerance < 0)
            return invalid(Tr::tr("A tolerance cannot be negative."));
        bound.tolerance = tolerance;
    }
    if (step.action == PlanAction::Wait) {
        TRY_LET(time, valueInCell(waitRange(), step.value));
        bound.domain = waitRange();
        bound.value = time;
    } else if (step.action == PlanAction::ExpectI2c) {
        TRY_LET(address, parseI2cAddress(step.target));
        bound.value = address;
    }
    return bound;
}

Result<void> checkSettable(const Device &device, const QString &name)
{
    const Setting *setting = device.description().setting(name);
    if (!device.readings().isWritable(name))
        return device.readings().check(name, {});
    if (setting != nullptr && !isRepeatable(device, *setting))
        return invalid(Tr::tr("%1 is only ever set by hand.").arg(name));
    // A pin's own setting comes back with its level and direction.
    const Reading reading = device.reading(name);
    if (!reading.value || (reading.overruled && (setting == nullptr || setting->channel.isEmpty())))
        return invalid(
            Tr::tr("%1 cannot be read or is overruled at present, so it could not be put back.").arg(name));
    return {};
}

Result<BoundStep> bindStep(const Device &device, const PlanStep &step, Arguments &planned,
                           QStringList &warnings)
{
    TRY_LET(bound, bindWithoutBoard(step));
    const QString &name = bound.step.target;
    if (device.isLocked() && (step.action == PlanAction::Set || step.action == PlanAction::ExpectI2c))
        return invalid(Tr::tr("The board is locked. Unlock it for this step."));
    if (step.action == PlanAction::ExpectI2c) {
        if (device.driver().i2c() == nullptr)
            return invalid(Tr::tr("This board has no I2C bus."));
        warnings.append(device.driver().i2c()->busWarning());
    }
    if (step.action != PlanAction::Set && step.action != PlanAction::Expect)
        return bound;

    if (!device.readings().contains(name))
        return unknownName(step.target);
    if (step.action == PlanAction::Set)
        TRY(checkSettable(device, name));
    bound.domain = device.readings().domain(name, planned);
    // A read-only text has no maximum length, so any expected text is allowed.
    if (auto *text = std::get_if<FreeText>(&bound.domain);
        text != nullptr && step.action == PlanAction::Expect)
        text->maximumLength = step.value.size();
    const Result<Value> value = valueInCell(bound.domain, step.value);
    if (!value)
        return invalid(name + u": "_s + value.error().message);
    if (!step.tolerance.isEmpty() && !value->isNumber())
        return invalid(Tr::tr("%1 is not a number, so it takes no tolerance.").arg(name));
    bound.value = *value;
    if (step.action == PlanAction::Set) {
        planned.insert(name, *value);
        if (const QString warning = device.readings().warning(name, *value); !warning.isEmpty())
            warnings.append(name + u": "_s + warning);
    }
    return bound;
}

} // namespace

QStringList planActionKeys()
{
    return {u"set"_s, u"wait"_s, u"expect"_s, u"expect-i2c"_s, u"ask"_s};
}

QStringList PlanStep::cells() const
{
    return {planActionKeys().at(qToUnderlying(action)), target, value, tolerance, note};
}

Result<QList<PlanStep>> readPlan(const QString &path)
{
    TRY_LET(
        rows,
        readTable(path, {{u"action"_s, true}, {u"target"_s}, {u"value"_s}, {u"tolerance"_s}, {u"note"_s}}));
    if (rows.isEmpty())
        return badFile(path, 0, Tr::tr("The plan has no steps."));
    const QStringList keys = planActionKeys();
    QList<PlanStep> steps;
    for (const TableRow &row : std::as_const(rows)) {
        const qsizetype action = keys.indexOf(row[u"action"_s].toLower());
        if (action < 0)
            return badFile(
                path, row.line,
                Tr::tr("“%1” is not an action. There are: %2.").arg(row[u"action"_s], keys.join(u", "_s)));
        steps.append({static_cast<PlanAction>(action), row[u"target"_s], row[u"value"_s], row[u"tolerance"_s],
                      row[u"note"_s].simplified(),
                      Tr::tr("%1, line %2").arg(path, QString::number(row.line))});
        if (const Result<BoundStep> bound = bindWithoutBoard(steps.constLast()); !bound)
            return badFile(path, row.line, bound.error().text());
    }
    return steps;
}

Result<void> writePlan(const QString &path, const QList<PlanStep> &steps)
{
    QList<QStringList> rows{{u"action"_s, u"target"_s, u"value"_s, u"tolerance"_s, u"note"_s}};
    for (const PlanStep &step : steps)
        rows.append(step.cells());
    return writeWholeFile(path, csvFile(rows));
}

Result<BoundPlan> bindPlan(const Device &device, const QList<PlanStep> &steps)
{
    if (!device.isOnline())
        return fail(ErrorKind::Disconnected, Tr::tr("The board is not connected."));
    BoundPlan plan;
    Arguments planned;
    QStringList warnings;
    for (const PlanStep &step : steps) {
        const Result<BoundStep> bound = bindStep(device, step, planned, warnings);
        if (!bound)
            return invalid(
                (step.origin.isEmpty() ? Tr::tr("Step %1").arg(plan.steps.size() + 1) : step.origin) +
                u": "_s + bound.error().text());
        plan.steps.append(*bound);
    }
    warnings.removeDuplicates();
    plan.warning = joined(warnings, u"\n"_s);
    return plan;
}

} // namespace pinbench
