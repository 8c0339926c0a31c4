#include "protocols/base/delays.h"

#include "protocols/base/text.h"

#include <QTimerEvent>

namespace pinbench {

Failure cancelled()
{
    return fail(ErrorKind::Cancelled, Tr::tr("Cancelled."));
}

Task<void> Delays::wait(std::chrono::milliseconds time)
{
    return m_waiting[startTimer(time, Qt::PreciseTimer)].task();
}

void Delays::interrupt(const Error &error)
{
    const QHash<int, Promise<void>> waiting = std::exchange(m_waiting, {});
    for (auto it = waiting.begin(); it != waiting.end(); ++it) {
        killTimer(it.key());
        it->resolve(Failure(error));
    }
}

void Delays::timerEvent(QTimerEvent *event)
{
    killTimer(event->timerId());
    m_waiting.take(event->timerId()).resolve({});
}

} // namespace pinbench
