#pragma once

#include "app/bench/check/plan_runner.h"

#include <QWidget>

class QCheckBox;
class QPushButton;

namespace pinbench {

class Workshop;

class MessageBar;
class PlanRows;
class PlanChooser;
class Grid;
class QuestionPanel;

/// Edits and runs the workspace's plans.
class PlanCheckout : public QWidget
{
    Q_OBJECT

public:
    PlanCheckout(Workshop &workshop, MessageBar &bar, std::function<QString()> who);

    PlanChooser &chooser() { return *m_chooser; }
    [[nodiscard]] bool isAsking() const;

signals:
    void askingChanged();

protected:
    void showEvent(QShowEvent *event) override;
    void focusInEvent(QFocusEvent *event) override;

private:
    void askToStart();
    void start();
    void stop();
    void showPlan();
    void showState();
    void showFailure(const QString &message);

    Workshop &m_workshop;
    MessageBar &m_bar;
    std::function<QString()> m_who;
    PlanChooser *m_chooser;
    PlanRows *m_rows;
    Grid *m_table;
    QuestionPanel *m_question;
    QPushButton *m_start;
    QPushButton *m_stop;
    QCheckBox *m_keepGoing;
};

} // namespace pinbench
