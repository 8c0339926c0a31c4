#include "protocols/base/disk.h"

#include <QDir>
#include <QStandardPaths>

#ifdef Q_OS_WIN
#include <io.h>
#else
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

QString userDataPath(const QString &name)
{
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                      QStringLiteral("/pinbench"));
    folder.mkpath(QStringLiteral("."));
    return folder.filePath(name);
}

QString windowSettingsPath()
{
    return userDataPath(QStringLiteral("window.ini"));
}

} // namespace pinbench
