#pragma once

#include "app/bench/document/signal_id.h"
#include "app/bench/recording/row_file.h"
#include "protocols/base/stay_awake.h"
#include "protocols/base/worker.h"
#include "protocols/device/device.h"

#include <QPointer>

namespace pinbench {

struct RecordColumn {
    QPointer<Device> device;
    QString name; ///< Of a channel or a setting.
    QString heading;
    Signal signal; ///< Its scaling is applied.
    /// The board's, as the heading was made for it. While the board has another, the cells are empty.
    QString ownUnit;
    SignalId signalId; ///< Of the signal that the heading names. Null where it names the channel.

    /// In the board's unit, under the channel's name.
    static RecordColumn plain(Device &device, const QString &name) { return {&device, name, name}; }
    /// With the unit in its heading.
    static RecordColumn withUnit(Device &device, const QString &name, const QString &caption,
                                 const Signal &signal);
};

struct RecordOptions {
    QList<RecordColumn> columns;
    /// The least time from row to row. With 0, every poll gives one.
    std::chrono::microseconds interval{0};
    bool decimalComma = false; ///< With semicolons between the cells.
    bool overwrite = false;
    /// Otherwise a board's cells are empty while another answers, as while none does.
    bool stopsWhenHeld = false;
    bool elapsed = false;                               ///< A column of seconds by a clock that cannot jump.
    bool localTimes = false;                            ///< In a form that spreadsheets take as times.
    std::optional<std::chrono::duration<double>> split; ///< How long one file runs.
};

/// Writes the polls of any boards to one CSV file, once. All file work is done on another thread.
class Recorder : public QObject
{
    Q_OBJECT

public:
    Recorder();
    ~Recorder() override;
    Q_DISABLE_COPY_MOVE(Recorder)

    /// `done` is called once the header is written.
    void start(const QString &path, const RecordOptions &options,
               const std::function<void(const Result<void> &)> &done);
    /// Either stopped() or failed() follows, once the last row is on the disk.
    void stop();

    [[nodiscard]] const QList<RecordColumn> &columns() const { return m_options.columns; }
    /// From now on the column takes this channel. Without a device, its cells are empty.
    void moveColumn(qsizetype index, Device *device, const QString &channel);

    [[nodiscard]] bool isRecording() const { return m_recording; }
    [[nodiscard]] bool covers(const Device &device) const { return m_boards.contains(&device); }
    [[nodiscard]] qsizetype boardCount() const { return m_boards.size(); }
    /// Once it has stopped, of the last file.
    [[nodiscard]] QString path() const { return m_path; }
    [[nodiscard]] qint64 rows() const { return m_rows; }
    /// In how many of them a board was not read.
    [[nodiscard]] qint64 gapRows() const { return m_gapRows; }
    [[nodiscard]] double seconds() const;

signals:
    /// It has started or stopped, or another second has passed.
    void changed();
    void stopped();
    /// The recording has stopped by itself, or has lost rows.
    void failed(const QString &message);

private:
    struct Board {
        QPointer<Device> device;
        double lastPoll = 0;
        bool polledSinceRow = false;
    };

    void follow(Device &device);
    void notePoll(const Device &device);
    [[nodiscard]] bool isRead(const Device *device, double now) const;
    void writeRowIfDue();
    void tick();
    void writeRow();
    void append(double time, const QDateTime &wallTime, const QStringList &cells);
    /// `cause` is empty where the user asked.
    void finish(const QString &cause);

    RecordOptions m_options;
    QHash<const Device *, Board> m_boards;
    QString m_path;
    bool m_recording = false;
    bool m_checking = false; ///< The worker has not answered the last tick.
    qint64 m_rows = 0;
    qint64 m_gapRows = 0;
    bool m_inGap = false;
    /// These are in benchTime().
    double m_began = 0;
    double m_due = 0;
    double m_lastRow = 0;
    double m_partBegan = 0;
    QDateTime m_lastWallTime;
    QTimer m_ticker;
    std::optional<StayAwake> m_awake;
    std::atomic<qint64> m_backlog = 0; ///< Bytes that wait for the disk.
    RowFile m_file;                    ///< The worker's.
    Worker m_worker;
};

} // namespace pinbench
