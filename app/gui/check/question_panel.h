#pragma once

#include "app/bench/check/plan_run.h"

#include <QFrame>

class QLabel;
class QLineEdit;
class QPushButton;

namespace pinbench {

/// A running plan's question. It takes the keyboard, so that an answer cannot land in a text field.
class QuestionPanel : public QFrame
{
    Q_OBJECT

public:
    QuestionPanel();

    /// Shows its questions from now on.
    void follow(const PlanControlPtr &control);
    void clear();
    [[nodiscard]] bool isAsking() const;

signals:
    void asked();
    void failed(const QString &message);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void ask(const QString &question, bool forValue);

    QPointer<PlanControl> m_control;
    QLabel *m_text;
    QLineEdit *m_value;
    QPushButton *m_yes;
    QPushButton *m_no;
};

} // namespace pinbench
