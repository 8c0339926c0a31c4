#pragma once

#include "app/bench/recording/row_file.h"
#include "protocols/base/worker.h"
#include "protocols/device/device.h"

#include <QElapsedTimer>

namespace pinbench {

struct RecordOptions {
    QStringList names;
    /// The least time from row to row. With 0, every poll gives one.
    std::chrono::microseconds interval{0};
    bool decimalComma = false; ///< With semicolons between the cells.
    bool userUnits = false;    ///< The user's labels, scales and units.
    bool overwrite = false;
    /// Otherwise the rows are empty while another board answers, as while none does.
    bool stopsWhenHeld = false;
};

/// Writes a board's polls to a CSV file. All file work is done on another thread.
class Recorder : public QObject
{
    Q_OBJECT

public:
    explicit Recorder(Device &device);
    ~Recorder() override;
    Q_DISABLE_COPY_MOVE(Recorder)

    /// Refuses an unknown name before it touches the file. `done` is called once the header is written.
    void start(const QString &path, const RecordOptions &options,
               const std::function<void(const Result<void> &)> &done);
    /// Either stopped() or failed() follows, once the last row is on the disk.
    void stop();

    [[nodiscard]] bool isRecording() const { return m_recording; }
    [[nodiscard]] QString path() const { return m_path; }
    [[nodiscard]] qint64 rows() const { return m_rows; }
    /// How many of them are empty, because the board was offline.
    [[nodiscard]] qint64 gapRows() const { return m_gapRows; }

signals:
    /// It has started or stopped, or another second has passed.
    void changed();
    void stopped();
    /// The recording has stopped by itself, or has lost rows.
    void failed(const QString &message);

private:
    void takePoll();
    void tick();
    void writeRow();
    /// `cause` is empty where the user asked.
    void finish(const QString &cause);
    [[nodiscard]] QString cellFor(qsizetype column) const;

    Device &m_device;
    RecordOptions m_options;
    QList<Signal> m_annotations; ///< As they were when the header was written.
    QString m_path;
    bool m_recording = false;
    bool m_checking = false; ///< The worker has not answered the last tick.
    qint64 m_rows = 0;
    qint64 m_gapRows = 0;
    bool m_inGap = false;
    QElapsedTimer m_clock;
    std::chrono::microseconds m_due{0};
    QTimer m_ticker;
    std::atomic<qint64> m_backlog = 0; ///< Bytes that wait for the disk.
    RowFile m_file;                    ///< The worker's.
    Worker m_worker;
};

} // namespace pinbench
