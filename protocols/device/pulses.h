#pragma once

#include "protocols/base/task.h"

#include <QHash>
#include <QObject>

#include <chrono>

namespace pinbench {

class Device;

/// Outputs that are switched for a moment only. Locking the board ends them first.
class Pulses : public QObject
{
    Q_OBJECT

public:
    explicit Pulses(Device &device) : m_device(device) {}

    /// Without a `time`, it lasts until end(). The task is that of the first write.
    Task<void> begin(QString pin, bool level, std::optional<std::chrono::milliseconds> time);
    void end(const QString &pin);
    void endAll();
    /// Until the last has been switched back, or has failed to be.
    [[nodiscard]] bool isBusy() const { return !m_running.isEmpty() || m_ending > 0; }

signals:
    /// The output may not have gone back.
    void failed(const QString &pin);

private:
    struct Running {
        bool level = false;
        qint64 number = 0;
    };

    Device &m_device;
    QHash<QString, Running> m_running;
    qint64 m_count = 0;
    int m_ending = 0;
};

} // namespace pinbench
