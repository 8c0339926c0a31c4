#include "tests/support/tour.h"

#include "app/gui/board/board_menu.h"
#include "app/gui/cabinet/cabinet_pages.h"
#include "app/gui/check/signal_checkout.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/network/network_page.h"
#include "app/gui/network/temporary_address_dialog.h"
#include "app/gui/signals/signals_page.h"
#include "tests/support/edits.h"
#include "tests/support/folder.h"
#include "widgets/scope/scope_view.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QTabBar>
#include <QTabWidget>
#include <QTableView>

namespace pinbench::test {
namespace {

using Look = std::function<void(const QString &, QWidget &)>;

void choose(const MainWindow &window, const char *english)
{
    const QString ofWindow = MainWindow::tr(english);
    triggerAction(window, QString(ofWindow != english ? ofWindow : BoardMenu::tr(english)).remove('&'));
}

/// Lets the shown board be polled, and layouts settle.
void settle(const Device *device = nullptr)
{
    int polls = 0;
    const QObject context;
    if (device != nullptr)
        QObject::connect(device, &Device::polled, &context, [&polls] { ++polls; });
    EVENTUALLY_OR_ABORT(device == nullptr || polls > 1);
    for (int pass = 0; pass < 4; ++pass)
        QCoreApplication::processEvents();
}

void lookAtDialog(MainWindow &window, const char *action, const QString &name, const Look &look)
{
    choose(window, action);
    const QPointer dialog(&the<QDialog>(window));
    showActive(*dialog);
    const auto *tabs = lookFor<QTabWidget>(*dialog);
    for (int tab = 0; tab < (tabs != nullptr ? tabs->count() : 1); ++tab) {
        if (tabs != nullptr)
            tabs->tabBar()->setCurrentIndex(tab);
        settle();
        look(QString("dialog-%1-%2").arg(name).arg(tab), *dialog);
    }
    dialog->reject();
    EVENTUALLY_OR_ABORT(dialog.isNull());
    showActive(window);
}

void lookAtImport(MainWindow &window, const Look &look)
{
    const Folder folder;
    choose(window, "Address &many boards…");
    const QPointer owner(&the<QDialog>(window));
    dropFile(*owner, folder.write("list.csv",
                                  "Name;MAC;IP;Rack\n# Hall 2\nLift;02:00:00:00:00:01;192.0.2.41/24;4\n"));
    auto &dialog = the<QDialog>(*owner);
    showActive(dialog);
    settle();
    look("dialog-import", dialog);
    dialog.reject();
    owner->reject();
    EVENTUALLY_OR_ABORT(owner.isNull());
    showActive(window);
}

void lookAtOpened(MainWindow &window, const QString &name, const Look &look)
{
    const QPointer dialog(&the<QDialog>(window));
    showActive(*dialog);
    settle();
    look("dialog-" + name, *dialog);
    dialog->reject();
    EVENTUALLY_OR_ABORT(dialog.isNull());
    showActive(window);
}

void lookAtCabinet(WindowRig &rig, const Look &look)
{
    MainWindow &window = rig.window;
    const Device *board = rig.bench.boards().constFirst();
    EVENTUALLY_OR_ABORT(board->reading("io9").value == Value(1.0));
    settle(board);
    look("signals", window);
    SignalsPage &page = window.cabinet().signalsPage();
    page.showSignal(placedOn(*board, "ai0").ref());
    triggerAction(page, SignalsPage::tr("Scaling…"));
    lookAtOpened(window, "scaling", look);
    triggerAction(page, SignalsPage::tr("Copy to another board…"));
    lookAtOpened(window, "copy-signals", look);
    click(page, SignalsPage::tr("Add…"));
    lookAtOpened(window, "add-signal", look);
    const Folder folder;
    page.importFile(folder.write("list.csv", "board;channel;tag;label\n" + board->displayName().toUtf8() +
                                                 ";io1;-K1;Main pump\n" + board->displayName().toUtf8() +
                                                 ";io3;-Y3;Drain\n"));
    lookAtOpened(window, "io-list", look);
    window.cabinet().show(CabinetPage::Scope);
    click(window, ScopeView::tr("Trigger"));
    settle(board);
    look("scope", window);
    window.cabinet().show(CabinetPage::Checkout);
    auto &list = the<QTableView>(window, SignalCheckout::tr("Signals to try"));
    const CheckoutSheet &sheet = rig.workshop.record().sheet();
    list.selectRow(static_cast<int>(sheet.places.value(placedOn(*board, "ai0").id)));
    auto &tabs = the<QTabWidget>(window);
    for (const char *name : {"checkout", "plans", "runs"}) {
        settle(board);
        look(name, window);
        tabs.setCurrentIndex((tabs.currentIndex() + 1) % tabs.count());
    }
    window.cabinet().show(CabinetPage::Overview);
    settle(board);
    look("overview", window);
}

} // namespace

void tour(WindowRig &rig, const Look &look)
{
    MainWindow &window = rig.window;
    settle();
    look("start", window);
    lookAtDialog(window, "&Add board…", "add", look);
    lookAtDialog(window, "Address &many boards…", "many", look);
    lookAtImport(window, look);
    lookAtDialog(window, "Address &history", "history", look);
    lookAtDialog(window, "&About Pinbench", "about", look);

    window.startDemo();
    EVENTUALLY_OR_ABORT(std::ranges::all_of(rig.bench.boards(), &Device::isOnline));
    lookAtCabinet(rig, look);
    for (const Device *device : rig.bench.boards()) {
        window.openBoard(device->address());
        auto &tabs = the<QTabWidget>(window);
        for (int tab = 0; tab < tabs.count(); ++tab) {
            tabs.setCurrentIndex(tab);
            settle(device);
            look(QString("%1-tab%2").arg(device->address().type->scheme).arg(tab + 1), window);
        }
        tabs.setCurrentIndex(0);
        if (device->address().type->takesMap())
            lookAtDialog(window, "Re&gister map…", "map", look);
        else
            lookAtDialog(window, "Set a&ddress…", "address-" + device->address().type->scheme, look);
    }

    window.openBoard(rig.bench.boards().constFirst()->address());
    lookAtDialog(window, "Re&name…", "rename", look);
    lookAtDialog(window, "&Save profile…", "save-profile", look);
    lookAtDialog(window, "Apply &profile…", "profile", look);
    lookAtDialog(window, "&Record…", "record", look);

    choose(window, "&Scan");
    EVENTUALLY_OR_ABORT(!the<NetworkPage>(window).isScanning());
    settle();
    look("network", window);
    openDialog<TemporaryAddressDialog>(rig.workshop.network(), "eth0", QList<NetworkConfig>(), &window);
    lookAtOpened(window, "temporary-address", look);

    choose(window, "T&raffic");
    if (!await(rig.bench.boards().constFirst()->set("io1.direction", directionValue(true))) ||
        !await(rig.bench.boards().constFirst()->set("io1", 1.0)))
        qFatal("The demo's pump did not start.");
    window.openBoard(rig.bench.boards().constFirst()->address());
    EVENTUALLY_OR_ABORT(the<QAbstractItemView>(*window.findChild<QWidget *>("traffic")).model()->rowCount() >
                        0);
    settle(rig.bench.boards().constFirst());
    look("traffic", window);
}

} // namespace pinbench::test
