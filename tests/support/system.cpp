#include "tests/support/system.h"

#include <QDir>
#include <QThread>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <csignal>
#include <sys/resource.h>
#endif

namespace pinbench::test {

void CliProcess::run(const QStringList &arguments)
{
    start(PROGRAM_FOLDER "/pinbench-cli", arguments);
}

#ifdef Q_OS_WIN

namespace {

/// As the console does it: on a new thread of that process.
void sendConsoleEvent(const QProcess &process, quintptr event)
{
    const HANDLE target = OpenProcess(PROCESS_ALL_ACCESS, FALSE, static_cast<DWORD>(process.processId()));
    const auto routine = reinterpret_cast<LPTHREAD_START_ROUTINE>(
        GetProcAddress(GetModuleHandleW(L"kernelbase"), "CtrlRoutine"));
    CloseHandle(CreateRemoteThread(target, nullptr, 0, routine, reinterpret_cast<void *>(event), 0, nullptr));
    CloseHandle(target);
}

} // namespace

FullDisk::FullDisk(qint64) {}

FullDisk::~FullDisk() = default;

HeldFile::HeldFile(QString path)
    : m_path(std::move(path)),
      m_handle(CreateFileW(QDir::toNativeSeparators(m_path).toStdWString().c_str(),
                           GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ, nullptr, OPEN_ALWAYS, 0, nullptr))
{
    if (m_handle == INVALID_HANDLE_VALUE)
        qFatal("The file cannot be held.");
}

HeldFile::~HeldFile()
{
    CloseHandle(m_handle);
    if (QFileInfo(m_path).size() == 0)
        QFile::remove(m_path);
}

void CliProcess::interrupt()
{
    sendConsoleEvent(*this, CTRL_C_EVENT);
}

void CliProcess::closeTerminal()
{
    sendConsoleEvent(*this, CTRL_CLOSE_EVENT);
}

#else

HeldFile::HeldFile(QString path) : m_path(std::move(path))
{
    QFile::rename(m_path, m_path + ".held");
    QDir().mkdir(m_path);
}

HeldFile::~HeldFile()
{
    QDir().rmdir(m_path);
    QFile::rename(m_path + ".held", m_path);
}

FullDisk::FullDisk(qint64 room)
{
    std::signal(SIGXFSZ, SIG_IGN);
    rlimit limit{};
    getrlimit(RLIMIT_FSIZE, &limit);
    limit.rlim_cur = static_cast<rlim_t>(room);
    setrlimit(RLIMIT_FSIZE, &limit);
}

FullDisk::~FullDisk()
{
    rlimit limit{};
    getrlimit(RLIMIT_FSIZE, &limit);
    limit.rlim_cur = limit.rlim_max;
    setrlimit(RLIMIT_FSIZE, &limit);
}

void CliProcess::interrupt()
{
    terminate();
}

void CliProcess::closeTerminal()
{
    // A terminal that closes sends it more than once.
    for (int count = 0; count < 3; ++count) {
        ::kill(static_cast<pid_t>(processId()), SIGHUP);
        QThread::msleep(5);
    }
}

#endif

} // namespace pinbench::test
