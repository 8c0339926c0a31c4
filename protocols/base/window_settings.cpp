#include "protocols/base/window_settings.h"

#include "protocols/base/disk.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"

#include <QLockFile>
#include <QSettings>
#include <QTemporaryDir>

namespace pinbench {

Result<void> storeWindowSettings(const QVariantMap &values)
{
    const QString path = windowSettingsPath();
    QLockFile lock(path + u".storing"_s);
    lock.tryLock(std::chrono::seconds(1));
    if (QFile::exists(path))
        TRY(readWholeFile(path));

    // QSettings empties its file on a full disk, so it only writes a draft.
    const QTemporaryDir folder(path + u".draft"_s);
    if (!folder.isValid())
        return invalid(Tr::tr("Cannot write %1: %2.").arg(path, folder.errorString()));
    QSettings draft(folder.filePath(u"draft.ini"_s), QSettings::IniFormat);
    const QSettings present(path, QSettings::IniFormat);
    const QStringList keys = present.allKeys();
    for (const QString &key : keys)
        draft.setValue(key, present.value(key));
    for (auto each = values.begin(); each != values.end(); ++each)
        draft.setValue(each.key(), *each);
    draft.sync();

    // Each key takes one line.
    const QByteArray content = readWholeFile(draft.fileName()).value_or(QByteArray());
    const auto lines =
        std::ranges::count_if(content.split('\n'), [](const QByteArray &line) { return line.contains('='); });
    if (!content.endsWith('\n') || lines != draft.allKeys().size())
        return invalid(Tr::tr("Cannot write %1: %2").arg(path, Tr::tr("The disk reports an error.")));
    return writeWholeFile(path, content);
}

} // namespace pinbench
