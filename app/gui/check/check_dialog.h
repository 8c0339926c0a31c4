#pragma once

#include "app/bench/check/plan_run.h"
#include "protocols/base/worker.h"

#include <QDialog>

class QCheckBox;
class QLineEdit;
class QTabWidget;

namespace pinbench {

class MessageBar;
class PlanEditor;
class WiringPage;

/// Runs a plan or a wiring check, and saves its report. It cannot be closed before the pins are put back.
class CheckDialog : public QDialog
{
    Q_OBJECT

public:
    CheckDialog(Device &device, QWidget *parent);
    ~CheckDialog() override;
    Q_DISABLE_COPY_MOVE(CheckDialog)

    void reject() override;

private:
    enum class State { Idle, Plan, Wiring, PuttingBack, Saving };

    QWidget *makePlanPage();
    void start();
    void startPlan(const BoundPlan &plan);
    void stop();
    void answer(bool yes);
    void conclude(const Result<Report> &report);
    void saveReport(const QString &path);
    void setState(State state);
    void showFailure(const QString &message);

    Device &m_device;
    State m_state = State::Idle;
    Worker m_worker;
    PlanControlPtr m_planControl;
    std::optional<Report> m_report;
    PlanEditor *m_editor;
    WiringPage *m_wiring;
    QTabWidget *m_tabs;
    QLineEdit *m_operator;
    QCheckBox *m_keepGoing;
    MessageBar *m_question;
    MessageBar *m_bar;
    QPushButton *m_start;
    QPushButton *m_stop;
    QPushButton *m_save;
    QPushButton *m_close;
};

} // namespace pinbench
