#include "protocols/base/stay_awake.h"

#include "protocols/base/text.h"

#include <QProcess>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#endif

namespace pinbench {

#ifdef Q_OS_WIN

namespace {

int wakefulJobs = 0;

} // namespace

StayAwake::StayAwake(const QString & /*reason*/)
{
    if (wakefulJobs++ == 0)
        SetThreadExecutionState(ES_CONTINUOUS | ES_SYSTEM_REQUIRED);
}

StayAwake::~StayAwake()
{
    if (--wakefulJobs == 0)
        SetThreadExecutionState(ES_CONTINUOUS);
}

#else

StayAwake::StayAwake(const QString &reason) : m_inhibitor(std::make_unique<QProcess>())
{
    // cat ends with its input, so the lock goes even if this program is killed.
    m_inhibitor->start(u"systemd-inhibit"_s,
                       {u"--what=sleep:idle"_s, u"--who=Pinbench"_s, u"--why="_s + reason, u"cat"_s});
}

StayAwake::~StayAwake()
{
    constexpr int patienceMilliseconds = 200;
    m_inhibitor->closeWriteChannel();
    if (m_inhibitor->state() != QProcess::NotRunning && !m_inhibitor->waitForFinished(patienceMilliseconds)) {
        m_inhibitor->kill();
        m_inhibitor->waitForFinished();
    }
}

#endif

} // namespace pinbench
