#pragma once

#include <QProcess>

// What tests do in one way on Windows, and in another elsewhere.

namespace pinbench::test {

/// While it lives, the file cannot be written. On Windows it is open as Excel would have it, and elsewhere a
/// folder stands in its place.
class HeldFile
{
public:
    explicit HeldFile(QString path);
    ~HeldFile();
    Q_DISABLE_COPY_MOVE(HeldFile)

private:
    QString m_path;
    [[maybe_unused]] void *m_handle = nullptr;
};

/// While it lives, no file of this process or of its new children grows beyond `room` bytes. Not on Windows.
class FullDisk
{
public:
    explicit FullDisk(qint64 room = 0);
    ~FullDisk();
    Q_DISABLE_COPY_MOVE(FullDisk)
};

/// A running pinbench-cli.
class CliProcess : public QProcess
{
public:
    void run(const QStringList &arguments);
    /// By SIGTERM, or on Windows by Ctrl+C.
    void interrupt();
    /// By SIGHUP, or on Windows by the event of a console that closes.
    void closeTerminal();
};

} // namespace pinbench::test

#ifdef Q_OS_WIN
#define SKIP_ON_WINDOWS(reason) QSKIP(reason)
#else
#define SKIP_ON_WINDOWS(reason) static_cast<void>(0)
#endif
