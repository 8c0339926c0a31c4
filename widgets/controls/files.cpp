#include "widgets/controls/files.h"

#include "protocols/base/text.h"

#include <QFileDialog>

namespace pinbench {
namespace {

QFileDialog *makeFileDialog(QWidget *parent, const QString &title, const QString &filter,
                            const std::function<void(const QString &)> &chosen)
{
    auto *dialog = new QFileDialog(parent, title, QString(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    return dialog;
}

} // namespace

QString imageFileFilter()
{
    return Tr::tr("Memory images (*.hex *.ihx *.s19 *.s28 *.s37 *.srec *.mot *.bin);;All files (*)");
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
