#pragma once

#include "app/bench/check/signal_trial.h"

#include <QDeadlineTimer>
#include <QWidget>

class QTableView;

namespace pinbench {

class Workshop;

class MessageBar;
class SheetRows;
class TrialPanel;

/// The list of signals beside the one that is being tried. A signal is tried only while this is in view.
class SignalCheckout : public QWidget
{
    Q_OBJECT

public:
    SignalCheckout(Workshop &workshop, MessageBar &bar, std::function<QString()> who);
    ~SignalCheckout() override;
    Q_DISABLE_COPY_MOVE(SignalCheckout)

    /// Goes to its first signal that is not tried. Returns false if it has no signals.
    bool showBoard(const QString &key);

signals:
    void happened(pinbench::SignalTrial::Event event);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void select(int row);
    void beginTrial();
    void endTrial();
    void followSheet();
    void showJournalTrouble(const QString &message);
    void advance();

    Workshop &m_workshop;
    MessageBar &m_bar;
    TrialSetting m_setting;
    SheetRows *m_rows;
    QTableView *m_table;
    TrialPanel *m_panel;
    std::unique_ptr<SignalTrial> m_trial;
    SignalId m_chosen;
    QString m_journalTrouble;
    QDeadlineTimer m_typing; ///< Until it ends, keys are taken for text that has missed its field.
};

} // namespace pinbench
