#include "widgets/controls/files.h"

#include <QFileDialog>

namespace pinbench {

void askFileToSave(QWidget *parent, const QString &title, const QString &filter, const QString &suggestedName,
                   const std::function<void(const QString &path)> &chosen)
{
    auto *dialog = new QFileDialog(parent, title, QString(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestedName).suffix());
    dialog->selectFile(suggestedName);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

} // namespace pinbench
