#pragma once

#include "protocols/base/task.h"

#include <QHash>
#include <QObject>

#include <chrono>

namespace pinbench {

/// Pauses for coroutines that their owner can cut short, so that no procedure outlives it.
class Delays : public QObject
{
    Q_OBJECT

public:
    Task<void> wait(std::chrono::milliseconds time);

    /// Ends every pause now, with this error.
    void interrupt(const Error &error);

protected:
    void timerEvent(QTimerEvent *event) override;

private:
    QHash<int, Promise<void>> m_waiting;
};

Failure cancelled();

} // namespace pinbench
