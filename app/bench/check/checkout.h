#pragma once

#include "app/bench/check/checkout_sheet.h"
#include "app/bench/check/plan_run.h"

namespace pinbench {

class Bench;

/// A bench's results, plans and runs, and the plan that is running. It goes on whichever page is shown.
class Checkout : public QObject
{
    Q_OBJECT

public:
    explicit Checkout(Bench &bench);

    [[nodiscard]] const CheckoutState &state() const { return m_state; }
    void setState(const CheckoutState &state);
    [[nodiscard]] const CheckoutSheet &sheet() const;
    /// In place of the result that its signal has. It notes what the signal and its board are now.
    void record(SignalResult result);
    /// Gives this name to the results and runs since then that have none.
    void sign(const QString &name, const QDateTime &since);
    void setPlans(const QList<StoredPlan> &plans);

    /// From when to when a trial last had an output switched, in bench time. Empty if none has.
    [[nodiscard]] std::optional<std::pair<double, double>> lastSwitched() const { return m_lastSwitched; }
    void noteSwitched(double from, double until) { m_lastSwitched = {from, until}; }

    [[nodiscard]] QString printOf(const StoredPlan &plan) const;
    [[nodiscard]] FindTarget targetsOf(const StoredPlan &plan) const;
    /// The control is null while no plan runs.
    [[nodiscard]] const PlanControlPtr &control() const { return m_control; }
    [[nodiscard]] bool runsOn(const Device &device) const;
    /// Connect to `control` first. The run is stored when it ends.
    void start(const BoundPlan &bound, const CheckOptions &options, const QString &print,
               const PlanControlPtr &control);

signals:
    void changed();
    /// There is a new result or run, which should be saved at once.
    void recorded();
    void runEnded(const pinbench::Report &report);
    void runRefused(const QString &reason);

private:
    Bench &m_bench;
    CheckoutState m_state;
    mutable std::optional<CheckoutSheet> m_sheet;
    std::optional<std::pair<double, double>> m_lastSwitched;
    PlanControlPtr m_control;
    QList<QPointer<Device>> m_running;
};

} // namespace pinbench
