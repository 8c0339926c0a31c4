#include "app/gui/start/start_page.h"

#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"

#include <QAction>
#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QLabel>

namespace pinbench {

StartPage::StartPage(QAction *import, QAction *scan, QAction *add, QAction *demo, QWidget *parent)
    : QWidget(parent)
{
    auto *column = new QVBoxLayout;
    column->setSpacing(10);
    QLabel *logo = plainLabel();
    logo->setPixmap(themedIcon(u"pinbench"_s).pixmap({56, 56}, devicePixelRatio()));
    auto *title = new QHBoxLayout;
    title->addWidget(logo);
    title->addWidget(headingLabel(u"Pinbench"_s, 2.4), 1);
    column->addLayout(title);
    column->addWidget(wrappedLabel(tr(
        "Commission Ethernet I/O boards and set their addresses. Opening a board changes nothing on it.")));
    column->addSpacing(8);

    const auto offer = [&](QAction *action, const QString &text, const QString &description) {
        auto *button = new QCommandLinkButton(text, description);
        button->setIcon(action->icon());
        button->setIconSize({26, 26});
        button->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 66);
        button->setMaximumHeight(button->heightForWidth(button->width()) + 6);
        connect(button, &QCommandLinkButton::clicked, action, &QAction::trigger);
        column->addWidget(button);
    };
    offer(import, tr("Import an I/O list"),
          tr("Make the boards and signals of a cabinet from a spreadsheet."));
    offer(scan, tr("Scan the network"), tr("Find the boards on this computer’s adapters, by broadcast."));
    offer(add, tr("Add a board by address"), tr("Pick its model, and type its IP address or host name."));
    offer(demo, tr("Try the demo bench"), tr("A simulated cabinet that stays inside this computer."));

    QStringList names;
    for (const BoardType &type : boardTypes())
        names.append(type.name);
    column->addSpacing(8);
    column->addWidget(hintLabel(tr("Works with: %1.").arg(names.join(u", "_s))));

    auto *layout = new QGridLayout(this);
    layout->addLayout(column, 1, 1);
    layout->setRowStretch(0, 2);
    layout->setRowStretch(2, 3);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(2, 1);
}

} // namespace pinbench
