#pragma once

#include <QObject>

#include <memory>

namespace pinbench {

/// Shared between a long job and whoever watches it, so that either may be destroyed first.
class Progress : public QObject
{
    Q_OBJECT

public:
    /// The job stops before its next request.
    void cancel() { m_cancelled = true; }
    [[nodiscard]] bool isCancelled() const { return m_cancelled; }

signals:
    void advanced(const QString &step, qint64 done, qint64 total);
    /// These bytes were just read from the memory that the job works on.
    void learned(qint64 offset, const QByteArray &bytes);

private:
    bool m_cancelled = false;
};

using ProgressPtr = std::shared_ptr<Progress>;

} // namespace pinbench
