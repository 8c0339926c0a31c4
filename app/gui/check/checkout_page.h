#pragma once

#include "app/bench/report/report_file.h"
#include "protocols/base/worker.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QTabWidget;

namespace pinbench {

class Workshop;
class Device;
class MessageBar;
class PlanCheckout;
class SignalCheckout;

/// Signal by signal, plans, their runs, and the report of all of them.
class CheckoutPage : public QWidget
{
    Q_OBJECT

public:
    explicit CheckoutPage(Workshop &workshop);

    /// Goes to its signals, or offers to make some of its channels.
    void showBoard(const Device &device);
    /// Shows the plans if one is running, and gives the shown tab the keyboard.
    void takeKeyboard();

signals:
    /// Whether a running plan waits for an answer.
    void askingChanged(bool asking);

private:
    QLayout *makeTitleRow();
    void showTally();
    void nameChannels();
    void askToSave(const ReportDocument &document);

    Workshop &m_workshop;
    MessageBar *m_bar;
    MessageBar *m_offer;
    QLabel *m_tally;
    QLineEdit *m_operator;
    QCheckBox *m_sound;
    QTabWidget *m_tabs;
    SignalCheckout *m_signals = nullptr;
    PlanCheckout *m_plans = nullptr;
    QString m_offeredKey;
    Worker m_worker;
};

} // namespace pinbench
