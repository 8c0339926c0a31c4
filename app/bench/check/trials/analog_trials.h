#pragma once

#include "app/bench/check/trials/trial_method.h"

namespace pinbench {

/// An analog signal passes once the reading at each of its points is within the tolerance.
class AnalogTrial : public TrialMethod
{
public:
    explicit AnalogTrial(TriedSignal &tried);

    [[nodiscard]] QString hint() const override;

    /// Tries the present point.
    virtual void act() = 0;
    /// Whether the present point has been set, and waits for the operator's reading.
    [[nodiscard]] virtual bool awaitsReading() const { return false; }
    /// In the signal's unit, or with the board's.
    Result<void> takeReading(const QString &text);

    [[nodiscard]] qsizetype point() const { return m_point; }
    void setPoint(qsizetype point);
    Result<void> setPoints(const QString &points, const QString &tolerance);

protected:
    [[nodiscard]] double expected() const { return tried().result().points.at(m_point).expected; }
    void notePoint(double reading, const QString &remark);
    /// The points, or the reading of one, have changed.
    virtual void forgetSetPoint() {}

private:
    qsizetype m_point = 0;
};

/// The operator applies each point, and Pinbench takes the board's reading.
class AnalogInputTrial : public AnalogTrial
{
public:
    using AnalogTrial::AnalogTrial;

    [[nodiscard]] QString prompt() const override;
    void act() override;
};

/// Pinbench sets each point, and the operator types what a meter shows.
class AnalogOutputTrial : public AnalogTrial
{
public:
    using AnalogTrial::AnalogTrial;

    [[nodiscard]] QString prompt() const override;
    void act() override;
    [[nodiscard]] bool awaitsReading() const override
    {
        return m_setPoint == point() && tried().isSwitched();
    }

protected:
    void forgetSetPoint() override { m_setPoint.reset(); }

private:
    std::optional<qsizetype> m_setPoint;
};

} // namespace pinbench
