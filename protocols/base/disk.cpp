#include "protocols/base/disk.h"

#include <QDir>
#include <QFile>
#include <QStandardPaths>

#ifdef Q_OS_WIN
#include <io.h>
#include <qt_windows.h>
#else
#include <cerrno>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace pinbench {

bool syncToDisk(int handle)
{
#ifdef Q_OS_WIN
    return _commit(handle) == 0;
#else
    return fsync(handle) == 0;
#endif
}

bool claimFile(int handle)
{
    // A file system without locks keeps nobody from writing.
#ifdef Q_OS_WIN
    // One byte far beyond the end, because a lock there keeps others from reading it.
    return LockFile(reinterpret_cast<HANDLE>(_get_osfhandle(handle)), 0, 0x7FFFFFFF, 1, 0) != 0 ||
           GetLastError() != ERROR_LOCK_VIOLATION;
#else
    return flock(handle, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
#endif
}

bool isFileAt([[maybe_unused]] int handle, const QString &path)
{
#ifdef Q_OS_WIN
    // There an open file cannot be replaced.
    return QFile::exists(path);
#else
    struct stat opened = {};
    struct stat named = {};
    return fstat(handle, &opened) == 0 && stat(QFile::encodeName(path).constData(), &named) == 0 &&
           opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
#endif
}

bool isHeldOpen([[maybe_unused]] const QString &path)
{
#ifdef Q_OS_WIN
    // A virus scanner, or a second Pinbench, lets go after a moment.
    for (int look = 0; look < 10; ++look) {
        const HANDLE file = CreateFileW(
            QDir::toNativeSeparators(path).toStdWString().c_str(), GENERIC_WRITE | DELETE,
            FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, OPEN_EXISTING, 0, nullptr);
        if (file != INVALID_HANDLE_VALUE)
            CloseHandle(file);
        if (file != INVALID_HANDLE_VALUE || GetLastError() != ERROR_SHARING_VIOLATION)
            return false;
        Sleep(25);
    }
    return true;
#else
    return false;
#endif
}

QString userDataPath(const QString &name)
{
    // Qt heeds this variable on Linux alone.
    const QString chosen = qEnvironmentVariable("XDG_DATA_HOME");
    const QDir folder((QDir::isAbsolutePath(chosen)
                           ? chosen
                           : QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)) +
                      QStringLiteral("/pinbench"));
    folder.mkpath(QStringLiteral("."));
    return folder.filePath(name);
}

QString windowSettingsPath()
{
    return userDataPath(QStringLiteral("window.ini"));
}

} // namespace pinbench
