#pragma once

#include <QList>
#include <QString>

namespace pinbench {

class Bench;
class Device;

/// Work that goes on with boards of a bench, whichever page is shown. The bench lists it for as long as it
/// exists, and must outlive it.
class BenchJob
{
public:
    explicit BenchJob(Bench &bench);
    virtual ~BenchJob();
    Q_DISABLE_COPY_MOVE(BenchJob)

    [[nodiscard]] virtual bool uses(const Device &device) const = 0;
    /// What to call the job while it may switch outputs. Empty while it does not.
    [[nodiscard]] virtual QString switchingName() const { return {}; }
    /// Ends its switching in good order, if that concerns these boards.
    virtual void windDown(const QList<Device *> & /*boards*/) {}

protected:
    [[nodiscard]] Bench &bench() const { return m_bench; }

private:
    Bench &m_bench;
};

} // namespace pinbench
