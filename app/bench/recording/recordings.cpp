#include "app/bench/recording/recordings.h"

namespace pinbench {

void Recordings::start(const QString &path, const RecordOptions &options,
                       const std::function<void(const Result<void> &)> &done)
{
    auto *recorder = new Recorder;
    recorder->setParent(this);
    connect(recorder, &Recorder::changed, this, &Recordings::changed);
    connect(recorder, &Recorder::stopped, this, [this, recorder] {
        recorder->deleteLater();
        emit stopped(recorder->path(), recorder->rows());
    });
    connect(recorder, &Recorder::failed, this, [this, recorder](const QString &message) {
        recorder->deleteLater();
        emit failed(message);
    });
    recorder->start(path, options, [recorder, done](const Result<void> &started) {
        if (!started)
            recorder->deleteLater();
        done(started);
    });
}

QList<Recorder *> Recordings::running() const
{
    QList<Recorder *> recorders = findChildren<Recorder *>(Qt::FindDirectChildrenOnly);
    recorders.removeIf([](const Recorder *recorder) { return !recorder->isRecording(); });
    return recorders;
}

QList<Recorder *> Recordings::of(const Device &device) const
{
    QList<Recorder *> recorders = running();
    recorders.removeIf([&device](const Recorder *recorder) { return !recorder->covers(device); });
    return recorders;
}

} // namespace pinbench
