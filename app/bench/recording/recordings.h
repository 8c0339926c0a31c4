#pragma once

#include "app/bench/recording/recorder.h"

namespace pinbench {

/// The recordings that run on a bench.
class Recordings : public QObject
{
    Q_OBJECT

public:
    void start(const QString &path, const RecordOptions &options,
               const std::function<void(const Result<void> &)> &done);
    [[nodiscard]] QList<Recorder *> running() const;
    [[nodiscard]] QList<Recorder *> of(const Device &device) const;

signals:
    void changed();
    void stopped(const QString &path, qint64 rows);
    void failed(const QString &message);
};

} // namespace pinbench
