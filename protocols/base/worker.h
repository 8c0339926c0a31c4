#pragma once

#include <QThreadPool>

namespace pinbench {

/// Does file work on another thread, in the order given, so that a slow disk does not stall the window.
/// Destroying it waits for the work, and drops the callbacks that have not run.
class Worker : public QObject
{
    Q_OBJECT

public:
    Worker();
    ~Worker() override { finish(); }
    Q_DISABLE_COPY_MOVE(Worker)

    /// `work` must not touch what this thread goes on using.
    void run(const std::function<void()> &work) { m_pool.start(work); }

    /// `then` gets the result, back on this thread.
    template <typename Work, typename Then>
    void run(Work work, Then then)
    {
        run([this, work, then] {
            QMetaObject::invokeMethod(
                this, [then, result = work()] { then(result); }, Qt::QueuedConnection);
        });
    }

    void finish() { m_pool.waitForDone(); }

private:
    QThreadPool m_pool;
};

} // namespace pinbench
