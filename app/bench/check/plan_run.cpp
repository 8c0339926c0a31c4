#include "app/bench/check/plan_run.h"

#include "app/bench/live/journal.h"
#include "app/bench/live/setup.h"
#include "protocols/base/clock.h"
#include "protocols/base/stay_awake.h"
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

ReportStep blankStep(const BoundStep &bound, bool manyBoards)
{
    const PlanStep &step = bound.step;
    ReportStep entry{.action = step.cells().constFirst(),
                     .target = bound.target.name,
                     .label = bound.target.bare == BareNumber::InUsersUnit ? bound.target.signal.label
                                                                           : bound.target.signal.caption(),
                     .limits = limitsOf(bound),
                     .note = step.note,
                     .board =
                         manyBoards && bound.target.device ? bound.target.device->displayName() : QString()};
    if (step.measures() && bound.value.isNumber()) {
        const bool exact = !bound.low && !bound.high;
        entry.low = exact ? bound.value.number() : bound.low;
        entry.high = exact ? bound.value.number() : bound.high;
    }
    return entry;
}

void noteReading(const BoundStep &bound, ReportStep &entry)
{
    const Device &device = *bound.target.device;
    const Reading reading = device.reading(bound.target.channel);
    const bool scaled = !bound.scaling.isBlank();
    const SignalValue shown =
        scaled ? signalValue(bound.scaling, channelOf(device, bound.target.channel).value_or(KnownChannel()),
                             reading.value ? std::optional(reading.value->number()) : std::nullopt)
               : SignalValue();
    const Domain domain = scaled ? shown.range : device.readings().domain(bound.target.channel);
    entry.value = reading.value;
    if (scaled)
        entry.value = shown.problem.isEmpty() ? shown.number : std::nullopt;
    entry.measured =
        entry.value ? (formatValue(domain, *entry.value) + u' ' + unitOf(domain)).trimmed() : QString();
    entry.remark = shown.problem.isEmpty() ? reading.note : shown.problem;
}

bool isWithinLimits(const BoundStep &bound, const std::optional<Value> &value)
{
    if (!value || (!bound.low && !bound.high))
        return value && formatValue(bound.domain, *value) == formatValue(bound.domain, bound.value);
    // A value right on a limit passes, whatever binary fractions make of the subtraction.
    const double number = value->number();
    const double slack = 1e-12 + std::abs(number) * 4 * std::numeric_limits<double>::epsilon();
    return number >= bound.low.value_or(number) - slack && number <= bound.high.value_or(number) + slack;
}

// These return whether the step passed. `entry` outlives the task.

Task<bool> askOperator(BoundStep bound, ReportStep &entry, PlanControlPtr control)
{
    if (bound.step.action == PlanAction::Ask) {
        CO_LET(answer, co_await control->ask(bound.step.note));
        entry.measured = answer.yes ? Tr::tr("yes") : Tr::tr("no");
        entry.remark = answer.remark;
        co_return answer.yes;
    }
    const std::optional<Range> range = std::get<Range>(bound.domain);
    const QString what =
        bound.step.note.isEmpty() ? Tr::tr("What do you measure at %1?").arg(entry.target) : bound.step.note;
    const QString question = range->unit.isEmpty() ? what : u"%1 [%2]"_s.arg(what, range->unit);
    CO_LET(answer, co_await control->ask(question, range));
    entry.value = answer.number;
    entry.measured = quantityText(bound.domain, answer.number);
    entry.remark = Tr::tr("Typed by the operator.");
    co_return isWithinLimits(bound, entry.value);
}

Task<bool> waitUntil(BoundStep bound, ReportStep &entry, PlanControlPtr control)
{
    const double began = benchTime();
    const double longest = std::chrono::duration<double>(bound.timeout).count();
    for (;;) {
        CO_TRY(co_await bound.target.device->refresh());
        noteReading(bound, entry);
        entry.seconds = std::round((benchTime() - began) * 1000) / 1000;
        const bool passed = isWithinLimits(bound, entry.value);
        if (passed || entry.seconds >= longest) {
            entry.measured = Tr::tr("%1 after %2 ms")
                                 .arg(entry.value ? entry.measured : u"-"_s)
                                 .arg(qRound64(*entry.seconds * 1000));
            co_return passed;
        }
        CO_TRY(co_await control->wait(10ms));
    }
}

Task<bool> performStep(BoundStep bound, ReportStep &entry, PlanControlPtr control)
{
    const PlanAction action = bound.step.action;
    if (action == PlanAction::Wait) {
        CO_TRY(co_await control->wait(std::chrono::milliseconds(bound.value.integer())));
        co_return true;
    }
    if (action == PlanAction::Ask || action == PlanAction::AskValue)
        co_return co_await askOperator(bound, entry, control);
    if (action == PlanAction::WaitUntil)
        co_return co_await waitUntil(bound, entry, control);
    Device &device = *bound.target.device;
    const QString &channel = bound.target.channel;
    if (action == PlanAction::ExpectI2c) {
        const I2cTransfer knock{static_cast<quint8>(bound.value.integer())};
        CO_LET(outcome, co_await runI2c(device, knock));
        entry.measured = outcome.unacknowledged ? Tr::tr("no answer") : Tr::tr("answers");
        if (outcome.unacknowledged && !channel.startsWith(u"0x"))
            entry.remark = Tr::tr("%1 was tried. For hexadecimal, write 0x%2.")
                               .arg(hexNumber(knock.address, 2), channel);
        co_return !outcome.unacknowledged;
    }
    if (action == PlanAction::Set) {
        CO_TRY(co_await device.set(channel, bound.written));
        if (device.reading(channel).preset)
            entry.measured = Tr::tr("preset");
        else
            noteReading(bound, entry);
        co_return true;
    }
    CO_TRY(co_await device.refresh());
    noteReading(bound, entry);
    if (bound.scaling.isBlank())
        bound.domain = device.readings().domain(channel);
    co_return isWithinLimits(bound, entry.value);
}

/// One board's part in a run.
struct RunBoard {
    QPointer<Device> device;
    QPointer<Journal> journal;
    Arguments before; ///< All that the plan can change on it.
    QMetaObject::Connection watch;
};

RunBoard beginBoard(Device &device, const BoundPlan &plan, Report &report, const PlanControlPtr &control)
{
    QStringList written;
    for (const BoundStep &bound : plan.steps) {
        if (bound.step.action == PlanAction::Set && bound.target.device == &device)
            written.append(bound.target.channel);
    }
    report.boards.append({device.displayName(), device.address().toString(), device.description().identity});
    const QString name = plan.boards.size() > 1 ? device.displayName() : QString();
    // A board that drops out during a wait and comes back may have lost what the plan has set.
    const auto lose = [&device, &report, name, weak = std::weak_ptr(control)] {
        const QString cause =
            device.state() == ConnectionState::Closed ? Tr::tr("It was closed.") : device.outage().message;
        const Error reason{ErrorKind::Disconnected, joined({name, cause}, u": "_s)};
        if (report.interruption.isEmpty())
            report.interruption = reason.message;
        weak.lock()->interrupt(reason);
    };
    return {&device, new Journal(device, JournalEntry::Cause::Check), stateToPutBack(device, written),
            QObject::connect(&device, &Device::stateChanged, control.get(), lose)};
}

/// Returns the report with how that went.
Task<Report> putBoardsBack(QList<RunBoard> boards, Report report)
{
    // Side by side, so that a board that is away keeps no other waiting.
    std::vector<std::pair<QString, Task<void>>> tasks;
    for (const RunBoard &board : std::as_const(boards)) {
        QObject::disconnect(board.watch);
        if (!board.journal)
            continue;
        const JournalEntry &entry = board.journal->entry();
        const QString look = joined(
            {boards.size() > 1 ? entry.boardName : QString(), Tr::tr("Look at %1.").arg(entry.names())},
            u": "_s);
        tasks.emplace_back(look, board.journal->putBackAndEnd());
    }
    QStringList problems;
    for (auto &each : tasks) {
        if (const Result<void> back = co_await each.second; !back)
            problems.append(each.first + u' ' + back.error().text());
    }
    report.restoreProblem = problems.join(u' ');
    const QList<JournalEntry> leftovers = problems.isEmpty() ? readLeftovers() : QList<JournalEntry>();
    for (const JournalEntry &left : leftovers) {
        if (std::ranges::any_of(boards, [&left](const RunBoard &board) {
                return board.device && left.isOf(*board.device) && !left.isUndone(*board.device);
            }))
            report.leftover = joined({report.leftover, left.account()}, u" "_s);
    }
    report.finished = QDateTime::currentDateTime();
    co_return report;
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
    const QString limits = bound.low && bound.high
                               ? Tr::tr("%1 to %2").arg(text(*bound.low), text(*bound.high))
                           : bound.low || bound.high ? (bound.low ? u"≥ "_s : u"≤ "_s) + text(bound.value)
                                                     : text(bound.value);
    return bound.step.action == PlanAction::WaitUntil
               ? Tr::tr("%1 within %2 ms").arg(limits).arg(bound.timeout.count())
               : limits;
}

void PlanControl::answer(bool yes, const QString &remark)
{
    if (!m_asked)
        m_answer.resolve(Answer{yes, remark});
}

Result<void> PlanControl::answerWith(const QString &text, const QLocale &locale)
{
    if (!m_asked || !splitQuantity(text))
        return invalid(tr("“%1” is not a number.").arg(excerpt(text)));
    TRY_LET(number, parseNumber(*m_asked, text.trimmed(), {.locale = locale}));
    m_answer.resolve(Answer{.number = number});
    return {};
}

void PlanControl::interrupt(const Error &reason)
{
    if (m_interruption)
        return;
    m_interruption = reason;
    m_answer.resolve(Failure(reason));
    m_delays.interrupt(reason);
}

Task<void> PlanControl::wait(std::chrono::milliseconds time)
{
    return m_interruption ? ready<void>(Failure(*m_interruption)) : m_delays.wait(time);
}

Task<PlanControl::Answer> PlanControl::ask(const QString &question, const std::optional<Range> &range)
{
    if (m_interruption)
        return ready<Answer>(Failure(*m_interruption));
    m_answer = {};
    m_asked = range;
    Task<Answer> answer = m_answer.task();
    if (range)
        emit askedForValue(question);
    else
        emit asked(question);
    return answer;
}

Task<Report> runPlan(BoundPlan plan, CheckOptions options, PlanControlPtr control)
{
    for (const QPointer<Device> &device : std::as_const(plan.boards)) {
        if (!device)
            co_return cancelled();
        CO_TRY(co_await device->refresh());
    }
    // A board may have gone while the others were read.
    for (const QPointer<Device> &device : std::as_const(plan.boards))
        CO_TRY(device ? device->checkAccess(Effect::Read) : cancelled());
    const StayAwake awake(Tr::tr("It is running a check."));
    Report report{.title = options.title,
                  .operatorName = options.operatorName,
                  .started = QDateTime::currentDateTime()};
    QList<RunBoard> boards;
    for (const QPointer<Device> &device : std::as_const(plan.boards))
        boards.append(beginBoard(*device, plan, report, control));
    for (const BoundStep &bound : std::as_const(plan.steps))
        report.steps.append(blankStep(bound, boards.size() > 1));

    for (qsizetype index = 0; index < plan.steps.size() && !control->interruption(); ++index) {
        const BoundStep &bound = plan.steps.at(index);
        ReportStep &entry = report.steps[index];
        emit control->stepBegan(index);
        if (bound.step.action == PlanAction::Set) {
            const RunBoard &board = boards.at(plan.boards.indexOf(bound.target.device));
            Arguments changing = board.before;
            const QStringList names = namesChangedBy(*board.device, {bound.target.channel});
            changing.removeIf([&names](Arguments::iterator each) { return !names.contains(each.key()); });
            if (const Result<void> noted = board.journal->note(changing); !noted)
                emit control->warned(noted.error().text());
        }
        const Result<bool> passed = co_await performStep(bound, entry, control);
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
    co_return co_await putBoardsBack(boards, report);
}

} // namespace pinbench
