#include "app/bench/check/checkout.h"

#include "app/bench/bench.h"
#include "app/bench/check/plan_targets.h"

namespace pinbench {

Checkout::Checkout(Bench &bench) : m_bench(bench)
{
    for (const auto signal : {&Bench::added, &Bench::removing, &Bench::signalsChanged})
        connect(&bench, signal, this, [this] { m_sheet.reset(); });
}

void Checkout::setState(const CheckoutState &state)
{
    m_state = state;
    m_sheet.reset();
    emit changed();
}

const CheckoutSheet &Checkout::sheet() const
{
    if (!m_sheet)
        m_sheet = CheckoutSheet::of(m_bench.workspaceAsKnown());
    return *m_sheet;
}

void Checkout::record(SignalResult result)
{
    const SheetLine *line = sheet().line(result.id);
    const Device *device = m_bench.boardWithKey(result.id.boardKey);
    if (line == nullptr || device == nullptr)
        return;
    result.name = resultName(line->signal);
    std::tie(result.scale, result.offset, result.unit) =
        std::tie(line->signal.scale, line->signal.offset, line->signal.unit);
    result.source = line->source;
    result.board = device->known() ? device->known()->identity : Identity();
    CheckoutState state = m_state;
    if (line->result)
        state.results[line->resultIndex] = result;
    else
        state.results.append(result);
    setState(state);
    emit recorded();
}

void Checkout::setPlans(const QList<StoredPlan> &plans)
{
    m_state.plans = plans;
    emit changed();
}

void Checkout::sign(const QString &name, const QDateTime &since)
{
    CheckoutState state = m_state;
    for (SignalResult &result : state.results) {
        if (result.who.isEmpty() && result.when.isValid() && result.when >= since)
            result.who = name;
    }
    for (Report &run : state.runs) {
        if (run.operatorName.isEmpty() && run.started >= since)
            run.operatorName = name;
    }
    if (state == m_state)
        return;
    setState(state);
    emit recorded();
}

QString Checkout::printOf(const StoredPlan &plan) const
{
    return planPrint(m_bench.workspaceAsKnown(), plan);
}

FindTarget Checkout::targetsOf(const StoredPlan &plan) const
{
    return targetsIn(m_bench.workspaceAsKnown(), plan.boardKey,
                     std::bind_front(&Bench::boardWithKey, &m_bench));
}

bool Checkout::runsOn(const Device &device) const
{
    return std::ranges::any_of(m_running, [&device](const Device *each) { return each == &device; });
}

void Checkout::start(const BoundPlan &bound, const CheckOptions &options, const QString &print,
                     const PlanControlPtr &control)
{
    m_control = control;
    m_running = bound.boards;
    emit changed();
    whenDone(runPlan(bound, options, control), this, [this, print](Result<Report> report) {
        m_control.reset();
        m_running.clear();
        if (report) {
            report->planPrint = print;
            m_state.addRun(*report);
            emit recorded();
        }
        emit changed();
        if (report)
            emit runEnded(*report);
        else
            emit runRefused(report.error().text());
    });
}

} // namespace pinbench
