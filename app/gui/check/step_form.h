#pragma once

#include "app/bench/check/plan.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace pinbench {

/// The fields of one step of a plan, offering what this board has.
class StepForm : public QWidget
{
    Q_OBJECT

public:
    explicit StepForm(const Device &device);

    [[nodiscard]] PlanStep step() const;
    void setStep(const PlanStep &step);

private:
    [[nodiscard]] PlanAction action() const;
    void offerTargets();
    void offerValues();

    const Device &m_device;
    QComboBox *m_action;
    QComboBox *m_target;
    QComboBox *m_value;
    QLineEdit *m_tolerance;
    QLineEdit *m_note;
    QLabel *m_hint;
};

} // namespace pinbench
