#include "app/gui/manual/about_box.h"

#include "protocols/base/text.h"
#include "widgets/controls/icons.h"

#include <QMessageBox>

namespace pinbench {

void showAbout(QWidget *window)
{
    auto *box = new QMessageBox(window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(Tr::tr("About Pinbench"));
    box->setIconPixmap(themedIcon(u"pinbench"_s).pixmap({64, 64}, window->devicePixelRatio()));
    box->setText(Tr::tr("Pinbench %1, a control panel for Ethernet I/O boards.")
                     .arg(QStringLiteral(PINBENCH_VERSION)));
    box->setInformativeText(
        Tr::tr(
            "It follows the vendors’ manuals, and has been tried against simulators only, never on a real board.\n\nBuilt with Qt %1. Qt Charts is under the GPL 3.0 or a commercial licence.")
            .arg(QString::fromLatin1(qVersion())));
    box->open();
}

} // namespace pinbench
