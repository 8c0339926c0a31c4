#pragma once

#include "app/bench/live/bench_job.h"
#include "app/bench/recording/recorder.h"

namespace pinbench {

/// The recordings that run on a bench. Their columns follow signals that move, and a recording ends with its
/// last board.
class Recordings : public QObject, public BenchJob
{
    Q_OBJECT

public:
    explicit Recordings(Bench &bench);

    [[nodiscard]] bool uses(const Device &device) const override { return !of(device).isEmpty(); }
    void start(const QString &path, const RecordOptions &options,
               const std::function<void(const Result<void> &)> &done);
    [[nodiscard]] QList<Recorder *> running() const;
    [[nodiscard]] QList<Recorder *> of(const Device &device) const;

signals:
    void changed();
    void stopped(const QString &path, qint64 rows);
    void failed(const QString &message);

private:
    void followSignals();
    void stopOrphans(const Device *removed);
};

} // namespace pinbench
