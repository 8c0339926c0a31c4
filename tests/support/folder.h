#pragma once

#include <QFile>
#include <QTemporaryDir>

namespace pinbench::test {

/// A temporary folder for the files that a user would bring or get.
struct Folder : QTemporaryDir {
    /// Returns the path.
    [[nodiscard]] QString write(const QString &name, const QByteArray &content) const
    {
        QFile file(filePath(name));
        if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
            qFatal("Cannot write %s.", qPrintable(file.fileName()));
        return file.fileName();
    }
};

inline QByteArray contentOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace pinbench::test
