#pragma once

#include "app/bench/check/signal_trial.h"

#include <QFrame>

class QLabel;
class QLineEdit;
class QPushButton;

namespace pinbench {

class LiveField;

/// The signal that is being tried, in type that can be read from the cabinet. Its buttons never take the
/// keyboard.
class TrialPanel : public QFrame
{
    Q_OBJECT

public:
    TrialPanel();

    /// Null for none.
    void setTrial(SignalTrial *trial);
    /// Does what this key stands for. Returns false for one that stands for nothing.
    bool press(int key);

signals:
    void failed(const QString &message);
    /// A field is done with the keyboard.
    void typed();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QWidget *makePoints();
    QLayout *makeButtons();
    void takePoints();
    void refresh();
    void showPoints();
    [[nodiscard]] QString actText() const;

    QPointer<SignalTrial> m_trial;
    QLabel *m_name;
    QLabel *m_place;
    QLabel *m_value;
    QLabel *m_prompt;
    QLabel *m_hint;
    QLabel *m_result;
    QLabel *m_readings;
    LiveField *m_points;
    LiveField *m_tolerance;
    QLineEdit *m_reading;
    LiveField *m_comment;
    QWidget *m_analog;
    QHash<int, QPushButton *> m_buttons; ///< By their keys.
};

} // namespace pinbench
