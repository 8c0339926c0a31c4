#include "protocols/link/whole_file.h"

#include "protocols/link/text.h"

#include <QSaveFile>

namespace pinbench {

Result<void> writeWholeFile(const QString &path, const QByteArray &content)
{
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(content) == content.size() && file.commit())
        return {};
    return invalid(Tr::tr("Cannot write %1: %2.").arg(path, file.errorString()));
}

} // namespace pinbench
