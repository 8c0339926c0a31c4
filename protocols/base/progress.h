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

    /// What would stay changed on the board if the job stopped now. Empty while it has changed nothing.
    [[nodiscard]] const QString &changes() const { return m_changes; }
    void setChanges(const QString &changes) { m_changes = changes; }

signals:
    void advanced(const QString &step, qint64 done, qint64 total);
    /// These bytes were just read from the memory that the job works on.
    void learned(qint64 offset, const QByteArray &bytes);

private:
    bool m_cancelled = false;
    QString m_changes;
};

using ProgressPtr = std::shared_ptr<Progress>;

} // namespace pinbench
