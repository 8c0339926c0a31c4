#include "app/bench/check/plan_run.h"

#include "app/bench/profile/setup.h"
#include "protocols/base/text.h"
#include "protocols/i2c/i2c_bus.h"

#include <cmath>

namespace pinbench {
namespace {

/// With its unit, and with more decimals than usual where a limit has them.
QString quantityText(const Domain &domain, const Value &value)
{
    const auto *range = std::get_if<Range>(&domain);
    const bool plain = range != nullptr && range->hexDigits == 0;
    return ((plain ? QString::number(value.number(), 'g', 7) : formatValue(domain, value)) + u' ' +
            unitOf(domain))
        .trimmed();
}

ReportStep blankStep(const Device &device, const BoundStep &bound)
{
    const PlanStep &step = bound.step;
    ReportStep entry{.action = step.cells().constFirst(),
                     .target = step.target,
                     .label = device.annotations().channel(step.target).label,
                     .limits = limitsOf(bound),
                     .note = step.note};
    if (step.action == PlanAction::Expect && bound.value.isNumber()) {
        const bool exact = !bound.low && !bound.high;
        entry.low = exact ? bound.value.number() : bound.low;
        entry.high = exact ? bound.value.number() : bound.high;
    }
    return entry;
}

void noteReading(const Device &device, ReportStep &entry)
{
    const Reading reading = device.reading(entry.target);
    const Domain domain = device.readings().domain(entry.target);
    entry.value = reading.value;
    entry.measured =
        reading.value ? (formatValue(domain, *reading.value) + u' ' + unitOf(domain)).trimmed() : QString();
    entry.remark = reading.note;
}

/// Returns whether the step passed. `entry` outlives the task.
Task<bool> performStep(Device &device, BoundStep bound, ReportStep &entry, PlanControlPtr control)
{
    const PlanAction action = bound.step.action;
    if (action == PlanAction::Wait) {
        CO_TRY(co_await control->wait(std::chrono::milliseconds(bound.value.integer())));
        co_return true;
    }
    if (action == PlanAction::Ask) {
        CO_LET(answer, co_await control->ask(bound.step.note));
        entry.measured = answer.yes ? Tr::tr("yes") : Tr::tr("no");
        entry.remark = answer.remark;
        co_return answer.yes;
    }
    if (action == PlanAction::ExpectI2c) {
        const I2cTransfer knock{static_cast<quint8>(bound.value.integer())};
        CO_LET(outcome, co_await runI2c(device, knock));
        entry.measured = outcome.unacknowledged ? Tr::tr("no answer") : Tr::tr("answers");
        if (outcome.unacknowledged && !entry.target.startsWith(u"0x"))
            entry.remark = Tr::tr("%1 was tried. For hexadecimal, write 0x%2.")
                               .arg(hexNumber(knock.address, 2), entry.target);
        co_return !outcome.unacknowledged;
    }
    if (action == PlanAction::Set) {
        CO_TRY(co_await device.set(entry.target, bound.value));
        if (device.reading(entry.target).preset)
            entry.measured = Tr::tr("preset");
        else
            noteReading(device, entry);
        co_return true;
    }
    CO_TRY(co_await device.refresh());
    noteReading(device, entry);
    if (!entry.value || (!bound.low && !bound.high))
        co_return hasValue(device, entry.target, bound.value);
    // A value right on a limit passes, whatever binary fractions make of the subtraction.
    const double number = entry.value->number();
    const double slack = 1e-12 + std::abs(number) * 4 * std::numeric_limits<double>::epsilon();
    co_return number >= bound.low.value_or(number) - slack &&number <= bound.high.value_or(number) + slack;
}

/// All that a write to these targets can change: a channel and its settings hang together.
Arguments stateToPutBack(const Device &device, const BoundPlan &plan)
{
    const Description &description = device.description();
    QStringList names;
    for (const BoundStep &bound : plan.steps) {
        if (bound.step.action != PlanAction::Set || names.contains(bound.step.target))
            continue;
        const Setting *target = description.setting(bound.step.target);
        const QString owner =
            target != nullptr && !target->channel.isEmpty() ? target->channel : bound.step.target;
        names.append(owner);
        for (const Setting &setting : description.settings) {
            if (setting.channel == owner && isRepeatable(device, setting))
                names.append(setting.name);
        }
        for (const Channel &channel : description.channels) {
            if (target != nullptr && target->role == SettingRole::Frequency &&
                channel.kind == ChannelKind::Pwm)
                names.append(channel.name);
        }
    }
    Arguments before = presentValues(device, names);
    // A value that the board holds and would not take again is still compared afterwards.
    for (const QString &name : std::as_const(names)) {
        const Reading reading = device.reading(name);
        if (description.setting(name) != nullptr && reading.value && !reading.overruled)
            before.insert(name, *reading.value);
    }
    return before;
}

} // namespace

QString limitsOf(const BoundStep &bound, const QLocale &locale)
{
    const auto text = [&](const Value &value) {
        const QString plain = quantityText(bound.domain, value);
        return value.isNumber() ? QString(plain).replace(u'.', locale.decimalPoint()) : plain;
    };
    if (bound.step.action == PlanAction::ExpectI2c)
        return Tr::tr("answers");
    if (bound.step.action == PlanAction::Ask)
        return Tr::tr("yes");
    if (bound.low && bound.high)
        return Tr::tr("%1 to %2").arg(text(*bound.low), text(*bound.high));
    if (bound.low || bound.high)
        return (bound.low ? u"≥ "_s : u"≤ "_s) + text(bound.value);
    return text(bound.value);
}

void PlanControl::answer(bool yes, const QString &remark)
{
    m_answer.resolve(Answer{yes, remark});
}

void PlanControl::interrupt(const Error &reason)
{
    if (m_interruption)
        return;
    m_interruption = reason;
    m_answer.resolve(Failure(reason));
    m_delays.interrupt(reason);
}

Task<PlanControl::Answer> PlanControl::ask(const QString &question)
{
    m_answer = {};
    emit asked(question);
    return m_answer.task();
}

Task<Report> runPlan(Device &device, BoundPlan plan, CheckOptions options, PlanControlPtr control)
{
    CO_TRY(co_await device.refresh());
    const Arguments before = stateToPutBack(device, plan);
    Report report = beginReport(device, options.title, options.operatorName);
    for (const BoundStep &bound : std::as_const(plan.steps))
        report.steps.append(blankStep(device, bound));

    // A board that drops out during a wait and comes back may have lost what the plan has set.
    const auto watch = QObject::connect(
        &device, &Device::stateChanged, control.get(), [&device, &report, weak = std::weak_ptr(control)] {
            const Error reason{ErrorKind::Disconnected, device.state() == ConnectionState::Offline
                                                            ? device.outage().message
                                                            : Tr::tr("It was closed.")};
            if (report.interruption.isEmpty())
                report.interruption = reason.message;
            weak.lock()->interrupt(reason);
        });
    for (qsizetype index = 0; index < plan.steps.size() && !control->interruption(); ++index) {
        ReportStep &entry = report.steps[index];
        emit control->stepBegan(index);
        const Result<bool> passed = co_await performStep(device, plan.steps.at(index), entry, control);
        if (passed) {
            entry.verdict = *passed ? CheckVerdict::Passed : CheckVerdict::Failed;
        } else if (const ErrorKind kind = passed.error().kind; kind != ErrorKind::Cancelled) {
            entry.verdict = kind == ErrorKind::Refused ? CheckVerdict::Failed : CheckVerdict::Error;
            entry.remark = passed.error().text();
        }
        emit control->stepEnded(index, entry);
        if (entry.verdict != CheckVerdict::Passed &&
            (entry.verdict != CheckVerdict::Failed || !options.keepGoing))
            break;
    }
    QObject::disconnect(watch);
    co_return co_await concludeReport(device, report, before);
}

} // namespace pinbench
