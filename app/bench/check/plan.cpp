#include "app/bench/check/plan.h"

#include "app/bench/check/plan_limits.h"
#include "app/bench/profile/setup.h"
#include "protocols/base/text.h"
#include "protocols/i2c/i2c_syntax.h"

#include <QRegularExpression>

namespace pinbench {
namespace {

Range waitRange()
{
    return {.maximum = 3'600'000, .unit = u"ms"_s};
}

Notation notationOf(const PlanStep &step)
{
    return {.mark = step.mark, .unit = step.valueUnit};
}

bool leansOnItsFile(const PlanStep &step)
{
    static const QRegularExpression threeDecimals(uR"([1-9]\d{0,2}[.,]\d{3}(?!\d))"_s);
    return !step.valueUnit.isEmpty() || !step.toleranceUnit.isEmpty() ||
           (step.mark != DecimalMark::Point && (step.value + u' ' + step.tolerance).contains(threeDecimals));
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
    const auto *range = std::get_if<Range>(&bound.domain);
    if (!step.tolerance.isEmpty() && range == nullptr)
        return invalid(Tr::tr("%1 is not a number, so it takes no tolerance.").arg(name));
    if (range != nullptr && (step.value.startsWith(u'<') || step.value.startsWith(u'>')) &&
        !step.value.contains(u'='))
        return invalid(Tr::tr("A limit is itself allowed, so write “%1” with >= or <=.").arg(step.value));
    if (step.action == PlanAction::Expect && range != nullptr && hasLimits(step)) {
        const Result<Limits> limits = parseLimits(*range, step);
        if (!limits)
            return invalid(name + u": "_s + limits.error().message);
        bound.value = limits->nominal;
        // A tolerance of 0 asks for what is displayed, as none does.
        if (limits->low != limits->high) {
            bound.low = limits->low;
            bound.high = limits->high;
        }
        return bound;
    }
    const Result<Value> value = parseValue(bound.domain, step.value, notationOf(step));
    if (!value)
        return invalid(name + u": "_s + value.error().message);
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
        TRY(checkTolerance(step));
    }
    if (step.action == PlanAction::Wait) {
        TRY_LET(time, parseValue(waitRange(), step.value, notationOf(step)));
        bound.domain = waitRange();
        bound.value = time;
    } else if (step.action == PlanAction::ExpectI2c) {
        TRY_LET(address, parseI2cAddress(step.target));
        bound.value = address;
    }
    return bound;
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
                u": "_s + withShortQuotes(bound.error().text()));
        plan.steps.append(*bound);
    }
    warnings.removeDuplicates();
    plan.warning = joined(warnings, u"\n"_s);
    return plan;
}

Result<QList<PlanStep>> spelledOut(const Device &device, QList<PlanStep> steps)
{
    if (std::ranges::none_of(std::as_const(steps), leansOnItsFile))
        return steps;
    TRY_LET(plan, bindPlan(device, steps));
    for (qsizetype index = 0; index < steps.size(); ++index) {
        const BoundStep &bound = plan.steps.at(index);
        PlanStep &step = steps[index];
        if (leansOnItsFile(step) && bound.value.isNumber() && !step.value.isEmpty()) {
            const QString unit = unitOf(bound.domain);
            const auto text = [&unit](std::optional<double> number) {
                return number ? joined({QString::number(*number, 'g', 12), unit}, u" "_s) : QString();
            };
            const bool hasSides = step.tolerance.isEmpty() && (bound.low || bound.high);
            step.value =
                hasSides ? limitsText(text(bound.low), text(bound.high)) : text(bound.value.number());
            step.tolerance = !hasSides && bound.high ? text(*bound.high - bound.value.number()) : QString();
        }
        step = {step.action, step.target, step.value, step.tolerance, step.note, step.origin};
    }
    return steps;
}

} // namespace pinbench
