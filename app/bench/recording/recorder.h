#pragma once

#include "protocols/device/device.h"

#include <QElapsedTimer>
#include <QFile>
#include <QThreadPool>

#include <atomic>

namespace pinbench {

struct RecordOptions {
    QStringList names;
    /// The least time from row to row. With 0, every poll gives one.
    std::chrono::microseconds interval{0};
    bool decimalComma = false; ///< With semicolons between the cells.
    bool userUnits = false;    ///< The user's labels, scales and units.
    bool overwrite = false;
};

/// Writes a board's polls to a CSV file. Each row is one write, so a killed program leaves whole rows.
class Recorder : public QObject
{
    Q_OBJECT

public:
    explicit Recorder(Device &device);
    ~Recorder() override;
    Q_DISABLE_COPY_MOVE(Recorder)

    /// Refuses an unknown name before it touches the file.
    Result<void> start(const QString &path, const RecordOptions &options);
    void stop();

    [[nodiscard]] bool isRecording() const { return m_file.isOpen(); }
    [[nodiscard]] QString path() const { return m_file.fileName(); }
    [[nodiscard]] qint64 rows() const { return m_rows; }
    /// How many of them are empty, because the board was offline.
    [[nodiscard]] qint64 gapRows() const { return m_gapRows; }

signals:
    /// It has started or stopped, or another second has passed.
    void changed();
    /// The recording has stopped by itself.
    void failed(const QString &message);

private:
    void takePoll();
    void tick();
    void writeRow();
    Result<void> append(const QByteArray &bytes);
    void giveUp(const QString &cause);
    [[nodiscard]] QString cellFor(qsizetype column) const;

    Device &m_device;
    RecordOptions m_options;
    QList<ChannelAnnotation> m_annotations; ///< As they were when the header was written.
    QFile m_file;
    qint64 m_size = 0;
    qint64 m_rows = 0;
    qint64 m_gapRows = 0;
    bool m_inGap = false;
    QElapsedTimer m_clock;
    std::chrono::microseconds m_due{0};
    QTimer m_ticker;
    std::atomic_bool m_syncFailed = false;
    QThreadPool m_syncer;
};

} // namespace pinbench
