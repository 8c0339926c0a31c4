#include "app/bench/check/plan.h"

#include "app/bench/check/plan_limits.h"
#include "app/bench/live/setup.h"
#include "protocols/base/text.h"
#include "protocols/i2c/i2c_syntax.h"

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

/// Of what the step says of its value, in its cell or beside it.
QString unitOfStep(const PlanStep &step)
{
    const QString own = unitOfLimits(step.value);
    return own.isEmpty() ? step.valueUnit : own;
}

Result<void> bindLimits(BoundStep &bound)
{
    const PlanStep &step = bound.step;
    // A read-only text has no maximum length, so any expected text is allowed.
    if (auto *text = std::get_if<FreeText>(&bound.domain))
        text->maximumLength = step.value.size();
    const auto *range = std::get_if<Range>(&bound.domain);
    if (!step.tolerance.isEmpty() && range == nullptr)
        return invalid(Tr::tr("%1 is not a number, so it takes no tolerance.").arg(bound.target.name));
    if (range != nullptr && (step.value.startsWith(u'<') || step.value.startsWith(u'>')) &&
        !step.value.contains(u'='))
        return invalid(Tr::tr("A limit is itself allowed, so write “%1” with >= or <=.").arg(step.value));
    const auto named = [&bound](const Error &error) {
        return invalid(joined({bound.target.name, error.message}, u": "_s));
    };
    if (range == nullptr || !hasLimits(step)) {
        const Result<Value> value = parseValue(bound.domain, step.value, notationOf(step));
        if (!value)
            return named(value.error());
        bound.value = *value;
        return {};
    }
    const Result<Limits> limits = parseLimits(*range, step);
    if (!limits)
        return named(limits.error());
    bound.value = limits->nominal;
    // A tolerance of 0 asks for what is displayed, as none does.
    if (limits->low != limits->high) {
        bound.low = limits->low;
        bound.high = limits->high;
    }
    return {};
}

/// The target only says what is measured, and may be any text.
Result<void> bindAskValue(const FindTarget &find, BoundStep &bound)
{
    const Result<PlanTarget> target = bound.step.target.isEmpty() ? PlanTarget() : find(bound.step);
    const std::optional<KnownChannel> channel =
        target && target->device ? channelOf(*target->device, target->channel) : std::nullopt;
    QString unit = unitOfStep(bound.step);
    if (unit.isEmpty() && channel)
        unit = (target->bare == BareNumber::InUsersUnit ? target->signal.shownRange(channel->range)
                                                        : channel->range)
                   .unit;
    bound.target = {.signal = channel ? target->signal : Signal(),
                    .name = channel ? target->name : bound.step.target};
    bound.domain = Range{-1e12, 1e12, 6, unit};
    return bindLimits(bound);
}

Result<void> bindValue(BoundStep &bound, Arguments &planned, QStringList &warnings)
{
    const PlanStep &step = bound.step;
    const PlanTarget &target = bound.target;
    const Readings &readings = target.device->readings();
    if (!readings.contains(target.channel))
        return unknownName(target.channel);
    if (step.action == PlanAction::Set)
        TRY(checkSettable(*target.device, target.channel));
    bound.domain = readings.domain(target.channel, planned);
    if (const auto *own = std::get_if<Range>(&bound.domain);
        own != nullptr && isInUsersUnit(target.signal, *own, unitOfStep(step), target.bare)) {
        if (!target.signal.fits(own->unit))
            return invalid(target.name + u": "_s +
                           signalValue(target.signal, {.range = *own}, std::nullopt).problem);
        bound.scaling.takeScalingOf(target.signal);
        bound.domain = target.signal.shownRange(*own);
    }
    if (step.action != PlanAction::Set)
        return bindLimits(bound);
    TRY_LET(written, parseSignalValue(readings, target.channel, target.signal, step.value, target.bare,
                                      notationOf(step), planned));
    bound.written = written;
    bound.value = bound.scaling.isScaled() ? bound.scaling.apply(written.number()) : written;
    planned.insert(target.channel, written);
    if (const QString warning = readings.warning(target.channel, written); !warning.isEmpty())
        warnings.append(target.name + u": "_s + warning);
    return {};
}

/// What the steps so far will have written, and what they need confirmed.
struct Planned {
    QHash<const Device *, Arguments> values;
    QStringList warnings;
};

Result<BoundStep> bindStep(const FindTarget &find, const PlanStep &step, Planned &planned)
{
    TRY_LET(bound, bindWithoutBoard(step));
    if (step.action == PlanAction::AskValue)
        TRY(bindAskValue(find, bound));
    if (step.action == PlanAction::Wait || step.action == PlanAction::Ask ||
        step.action == PlanAction::AskValue)
        return bound;
    TRY_LET(target, find(step));
    bound.target = target;
    const Device &device = *target.device;
    if (const Result<void> usable = device.checkAccess(Effect::Read); !usable)
        return fail(usable.error().kind,
                    device.isHeld()
                        ? Tr::tr("%1 is held. %2").arg(device.displayName(), device.outage().message)
                        : Tr::tr("%1 is not connected.").arg(device.displayName()));
    if (device.isLocked() && (step.action == PlanAction::Set || step.action == PlanAction::ExpectI2c))
        return invalid(Tr::tr("The board is locked. Unlock it for this step."));
    if (step.action != PlanAction::ExpectI2c) {
        TRY(bindValue(bound, planned.values[&device], planned.warnings));
        return bound;
    }
    if (device.driver().i2c() == nullptr)
        return invalid(Tr::tr("This board has no I2C bus."));
    planned.warnings.append(device.driver().i2c()->busWarning());
    return bound;
}

} // namespace

QStringList planActionKeys()
{
    return {u"set"_s, u"wait"_s, u"expect"_s, u"expect-i2c"_s, u"ask"_s, u"wait-until"_s, u"ask-value"_s};
}

bool PlanStep::measures() const
{
    return action == PlanAction::Expect || action == PlanAction::WaitUntil || action == PlanAction::AskValue;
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
    if (needsTarget == step.target.isEmpty() && step.action != PlanAction::AskValue)
        return invalid(
            (needsTarget ? Tr::tr("“%1” needs a target.") : Tr::tr("“%1” takes no target.")).arg(action));
    if (needsValue == step.value.isEmpty())
        return invalid(
            (needsValue ? Tr::tr("“%1” needs a value.") : Tr::tr("“%1” takes no value.")).arg(action));
    if (step.action == PlanAction::Ask && step.note.isEmpty())
        return invalid(Tr::tr("“ask” needs its question in the note."));
    BoundStep bound{step};
    if (step.action == PlanAction::AskValue && !hasLimits(step))
        return invalid(Tr::tr("“ask-value” needs a tolerance, or limits."));
    if (step.action == PlanAction::WaitUntil && !step.timeout.isEmpty()) {
        const Result<Value> time = parseValue(waitRange(), step.timeout, Notation{.mark = step.mark});
        if (!time)
            return invalid(u"timeout: "_s + time.error().message);
        bound.timeout = std::chrono::milliseconds(time->integer());
    }
    if (!step.tolerance.isEmpty()) {
        if (!step.measures())
            return invalid(Tr::tr("“%1” takes no tolerance.").arg(action));
        TRY(checkTolerance(step));
    }
    if (step.action == PlanAction::Wait) {
        TRY_LET(time, parseValue(waitRange(), step.value, notationOf(step)));
        bound.domain = waitRange();
        bound.value = time;
    } else if (step.action == PlanAction::ExpectI2c) {
        TRY_LET(address, parseI2cAddress(step.target.section(u'/', -1).trimmed()));
        bound.value = address;
    }
    return bound;
}

QList<Result<BoundStep>> bindEachStep(const FindTarget &find, const QList<PlanStep> &steps)
{
    Planned planned;
    QList<Result<BoundStep>> bound;
    for (const PlanStep &step : steps)
        bound.append(bindStep(find, step, planned));
    return bound;
}

Result<BoundPlan> bindPlan(const FindTarget &find, const QList<PlanStep> &steps)
{
    BoundPlan plan;
    Planned planned;
    for (const PlanStep &step : steps) {
        const Result<BoundStep> bound = bindStep(find, step, planned);
        if (!bound)
            return fail(bound.error().kind,
                        (step.origin.isEmpty() ? Tr::tr("Step %1").arg(plan.steps.size() + 1) : step.origin) +
                            u": "_s + withShortQuotes(bound.error().text()));
        plan.steps.append(*bound);
        if (bound->target.device && !plan.boards.contains(bound->target.device))
            plan.boards.append(bound->target.device);
    }
    planned.warnings.removeDuplicates();
    plan.warning = joined(planned.warnings, u"\n"_s);
    return plan;
}

Result<BoundPlan> bindPlan(Device &device, const QList<PlanStep> &steps)
{
    if (!device.isOnline())
        return fail(ErrorKind::Disconnected, Tr::tr("The board is not connected."));
    const FindTarget find = [&device](const PlanStep &step) -> Result<PlanTarget> {
        const QString name = step.target.toLower();
        if (step.action == PlanAction::ExpectI2c && name.contains(u'/'))
            return unknownName(step.target);
        return PlanTarget{
            &device, name, {.label = device.labels().signalOn(name).label}, BareNumber::InBoardsUnit, name};
    };
    TRY_LET(plan, bindPlan(find, steps));
    plan.boards = {&device};
    return plan;
}

} // namespace pinbench
