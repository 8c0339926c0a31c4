#include "app/bench/recording/recordings.h"
#include "app/bench/live/bench.h"

namespace pinbench {

Recordings::Recordings(Bench &bench) : BenchJob(bench)
{
    connect(&bench, &Bench::removing, this, &Recordings::stopOrphans);
    connect(&bench.document(), &Document::changed, this, [this](const DocumentChange &change) {
        if (!change.signalsOf.isEmpty())
            followSignals();
    });
}

void Recordings::followSignals()
{
    const QList<Recorder *> recorders = running();
    for (Recorder *recorder : recorders) {
        for (qsizetype index = 0; index < recorder->columns().size(); ++index) {
            if (const PlacedSignal *placed =
                    bench().workspace().signalSet.find(recorder->columns().at(index).signalId))
                recorder->moveColumn(
                    index, placed->hasChannel() ? bench().boardWithKey(placed->place.boardKey) : nullptr,
                    placed->place.channel);
        }
    }
}

void Recordings::stopOrphans(const Device *removed)
{
    const QList<Recorder *> recorders = of(*removed);
    for (Recorder *recorder : recorders) {
        if (std::ranges::none_of(bench().boards(),
                                 [recorder](const Device *other) { return recorder->covers(*other); }))
            recorder->stop();
    }
}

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
