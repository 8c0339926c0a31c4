#pragma once

#include "app/bench/check/report.h"

namespace pinbench {

/// A check without a plan: the technician works the inputs, and judges the outputs one at a time.
/// It never changes a direction.
class WiringCheck : public QObject
{
    Q_OBJECT

public:
    struct Pin {
        ReportStep step;
        bool watched = false;    ///< It is, or may be, an input.
        bool switchable = false; ///< It is, or may be, an output.
        bool included = true;
        std::optional<Value> level;
    };

    /// If any pins have labels, only those are included at first.
    explicit WiringCheck(Device &device);

    [[nodiscard]] const QList<Pin> &pins() const { return m_pins; }
    /// The output that is switched over and awaits judgement.
    [[nodiscard]] std::optional<qsizetype> switched() const { return m_switched; }
    [[nodiscard]] bool isBusy() const { return m_busy; }

    void include(qsizetype index, bool included);
    /// Forgets a pin's result, to try it again.
    void reset(qsizetype index);
    /// For an input that did not move although the technician worked it.
    void markDead(qsizetype index);
    void switchOver(qsizetype index);
    /// Notes the technician's word on the switched output, and switches it back.
    void judge(bool works);
    /// Stops watching, and switches back what is still switched. The task may outlive this.
    Task<Report> finish(const QString &operatorName);

signals:
    void changed();
    void failed(const QString &message);

private:
    void noteMoves();
    void drive(qsizetype index, const Value &level, const std::function<void()> &then);

    Device &m_device;
    Report m_report;
    QList<Pin> m_pins;
    std::optional<qsizetype> m_switched;
    Arguments m_toPutBack;
    bool m_busy = false;
};

} // namespace pinbench
