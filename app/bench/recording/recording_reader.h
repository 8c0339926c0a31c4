#pragma once

#include "app/bench/recording/history_builder.h"
#include "app/bench/recording/time_stamps.h"

#include <QFile>
#include <QStringDecoder>

namespace pinbench {

/// What an opened recording may take in memory. A week of 32 analog signals at 10 Hz takes 1.2 GiB.
constexpr qint64 largestRecording = qint64{2} << 30;

/// Whether the file begins as a recording does.
bool isRecordingFile(const QString &path);

/// Reads a recording piece by piece, so that it can be watched and cancelled. One thread at a time may use
/// it.
class RecordingReader
{
public:
    explicit RecordingReader(const QString &path, qint64 limit = largestRecording);

    /// Returns whether there is more.
    Result<bool> readSome();
    [[nodiscard]] qint64 position() const { return m_position; }
    [[nodiscard]] qint64 size() const { return m_size; }
    /// Once there is no more.
    Result<std::shared_ptr<const RecordedHistory>> finish();

private:
    Result<void> takeLine(std::string_view line);
    Result<void> takeHeader(std::string_view line);
    bool takeRow(std::string_view line);
    std::string_view takeCell(std::string_view &line) const;
    double valueIn(std::string_view cell, qsizetype column);
    /// Rows with one time are spread out over `length` seconds.
    void addWaitingRows(double length);

    QFile m_file;
    qint64 m_limit;
    qint64 m_position = 0;
    qint64 m_size = 0;
    std::optional<QStringDecoder> m_decoder; ///< Unless it is written in bytes.
    QByteArray m_rest;                       ///< The start of a line.
    qsizetype m_line = 0;
    char m_separator = ',';
    bool m_hasElapsed = false;
    QStringList m_headings;
    TimeStamps m_stamps;
    std::optional<HistoryBuilder> m_builder;
    std::vector<double> m_values;
    /// The rows that have the latest time.
    std::vector<double> m_waiting;
    double m_waitingStamp = 0;
    bool m_spread = false;
    qint64 m_badRows = 0;
    qsizetype m_firstBadLine = 0;
    std::vector<bool> m_holdsText;
};

/// The same in one go.
Result<std::shared_ptr<const RecordedHistory>> readRecording(const QString &path,
                                                             qint64 limit = largestRecording);

} // namespace pinbench
