#pragma once

#include "app/bench/check/checkout.h"

#include <QWidget>

class QCheckBox;
class QPushButton;

namespace pinbench {

class MessageBar;
class PlanRows;
class PlanShelf;
class PlanTable;
class QuestionPanel;

/// Edits and runs the workspace's plans.
class PlanCheckout : public QWidget
{
    Q_OBJECT

public:
    PlanCheckout(Bench &bench, MessageBar &bar, std::function<QString()> who);

    PlanShelf &shelf() { return *m_shelf; }
    [[nodiscard]] bool isAsking() const;

signals:
    void askingChanged();

protected:
    void showEvent(QShowEvent *event) override;

private:
    void askToStart();
    void start();
    void showPlan();
    void showState();
    void showFailure(const QString &message);

    Bench &m_bench;
    MessageBar &m_bar;
    std::function<QString()> m_who;
    PlanShelf *m_shelf;
    PlanRows *m_rows;
    PlanTable *m_table;
    QuestionPanel *m_question;
    QPushButton *m_start;
    QPushButton *m_stop;
    QCheckBox *m_keepGoing;
};

} // namespace pinbench
