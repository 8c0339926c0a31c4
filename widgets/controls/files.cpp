#include "widgets/controls/files.h"

#include "protocols/base/disk.h"
#include "protocols/base/text.h"
#include "protocols/base/window_settings.h"
#include "widgets/controls/scrolling.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMimeData>
#include <QSettings>
#include <QStandardPaths>

namespace pinbench {
namespace {

QString lastFolder()
{
    const QString folder =
        QSettings(windowSettingsPath(), QSettings::IniFormat).value(u"folder"_s).toString();
    return QFileInfo(folder).isDir() ? folder : QString();
}

QFileDialog *makeFileDialog(QWidget *parent, const QString &title, const QString &filter,
                            const std::function<void(const QString &)> &chosen)
{
    auto *dialog = new QFileDialog(parent, title, lastFolder(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, dialog, [](const QString &path) {
        std::ignore = storeWindowSettings({{u"folder"_s, QFileInfo(path).absolutePath()}});
    });
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    fitToScreen(*dialog);
    return dialog;
}

class FileDropFilter : public QObject
{
public:
    FileDropFilter(QWidget &widget, std::function<void(const QString &)> dropped)
        : QObject(&widget), m_dropped(std::move(dropped))
    {
    }

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
            return false;
        auto *drop = static_cast<QDropEvent *>(event);
        const QList<QUrl> urls = drop->mimeData()->urls();
        if (urls.size() != 1 || !urls.first().isLocalFile())
            return false;
        drop->acceptProposedAction();
        if (event->type() == QEvent::Drop)
            m_dropped(urls.first().toLocalFile());
        return true;
    }

private:
    std::function<void(const QString &)> m_dropped;
};

} // namespace

void takeDroppedFile(QWidget &widget, const std::function<void(const QString &path)> &dropped)
{
    widget.setAcceptDrops(true);
    widget.installEventFilter(new FileDropFilter(widget, dropped));
}

QString tableFileFilter()
{
    return Tr::tr("Tables (*.csv *.tsv *.txt *.xlsx *.ods);;All files (*)");
}

QString imageFileFilter()
{
    return Tr::tr("Memory images (*.hex *.ihx *.s19 *.s28 *.s37 *.srec *.mot *.bin *.txt);;All files (*)");
}

void askFileToOpen(QWidget *parent, const QString &title, const QString &filter,
                   const std::function<void(const QString &path)> &chosen)
{
    QFileDialog *dialog = makeFileDialog(parent, title, filter, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askFileToSave(QWidget *parent, const QString &title, const QString &filter, const QString &suggestedName,
                   const std::function<void(const QString &path)> &chosen)
{
    QFileDialog *dialog = makeFileDialog(parent, title, filter, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    // The last file may have been one of the examples that are installed.
    if (const QString folder = dialog->directory().path();
        !QFileInfo(folder).isWritable() || folder.endsWith(u"/resources/examples")) {
        const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
        dialog->setDirectory(QFileInfo(documents).isDir() ? documents : QDir::homePath());
    }
    dialog->setDefaultSuffix(QFileInfo(suggestedName).suffix());
    dialog->selectFile(suggestedName);
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, [dialog](const QString &picked) {
        if (const QString suffix = picked.section(u"*."_s, 1, 1).section(u')', 0, 0).trimmed();
            !suffix.isEmpty())
            dialog->setDefaultSuffix(suffix);
    });
    dialog->open();
}

} // namespace pinbench
