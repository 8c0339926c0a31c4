#include "tests/support/ui.h"

#include "widgets/controls/board_control.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/value_editor.h"
#include "widgets/io/pin_tile.h"

#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QTabBar>

namespace pinbench::test {

void showActive(QWidget &window)
{
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window, patience))
        qFatal("The window never became active.");
}

void click(const QWidget &root, const QString &button)
{
    auto &widget = the<QAbstractButton>(root, button);
    if (!eventually([&] { return widget.isEnabled(); }))
        qFatal("'%s' stays disabled.", qPrintable(button));
    // Near the left edge, where a check box has its box.
    QTest::mouseClick(&widget, Qt::LeftButton, {}, {8, widget.height() / 2});
}

void clickSwitch(PinTile &tile)
{
    QTest::mouseClick(&tile, Qt::LeftButton, {}, tile.switchRect().center());
}

void openTab(const QWidget &root, const QString &title)
{
    auto &tabs = the<QTabBar>(root);
    for (int index = 0; index < tabs.count(); ++index) {
        if (tabs.tabText(index) == title)
            return QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(index).center());
    }
    qFatal("There is no tab '%s'.", qPrintable(title));
}

void typeOver(QWidget &field, const QString &text)
{
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&field, Qt::Key_Backspace);
    QTest::keyClicks(&field, text);
}

void enter(QWidget &field, const QString &text)
{
    typeOver(field, text);
    QTest::keyClick(&field, Qt::Key_Return);
}

void pickFrom(QComboBox &list, const QString &item)
{
    const int index = list.findText(item, Qt::MatchStartsWith);
    if (index < 0)
        qFatal("The list has no '%s'.", qPrintable(item));
    QTest::keyClick(&list, Qt::Key_Space);
    list.view()->setCurrentIndex(list.model()->index(index, 0));
    QTest::keyClick(list.view(), Qt::Key_Return);
}

void pickFromMenu(const QString &item)
{
    auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
    const QList<QAction *> actions = menu != nullptr ? menu->actions() : QList<QAction *>();
    for (QAction *action : actions) {
        if (!action->text().remove('&').startsWith(item))
            continue;
        // Newer Qt takes a click without a move before it for the end of the one that opened the menu.
        const QPoint place = menu->actionGeometry(action).center();
        for (int step = 8; step >= 0; --step) {
            QMouseEvent move(QEvent::MouseMove, place + QPoint(step, 0),
                             menu->mapToGlobal(place + QPoint(step, 0)), Qt::NoButton, {}, {});
            QCoreApplication::sendEvent(menu, &move);
        }
        return QTest::mouseClick(menu, Qt::LeftButton, {}, place);
    }
    qFatal("No open menu has '%s'.", qPrintable(item));
}

void triggerAction(const QWidget &window, const QString &text)
{
    const QList<QAction *> actions = window.findChildren<QAction *>();
    for (QAction *action : actions) {
        if (action->text().remove('&') == text && action->isEnabled())
            return action->trigger();
    }
    qFatal("No menu offers '%s'.", qPrintable(text));
}

void chooseFile(const QWidget &root, const QString &path)
{
    auto &dialog = the<QFileDialog>(root);
    // A suggested file that exists is selected, and would count in place of the text.
    dialog.findChild<QAbstractItemView *>("listView")->clearSelection();
    the<QLineEdit>(dialog, "fileNameEdit").setText(path);
    static_cast<QDialog &>(dialog).accept();
}

void dropFile(QWidget &target, const QString &path)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&target, &enter);
    QDropEvent drop({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&target, &drop);
}

void editCell(QAbstractItemView &view, int row, int column, const QString &text)
{
    view.setFocus();
    view.setCurrentIndex(view.model()->index(row, column));
    QTest::keyClick(&view, Qt::Key_F2);
    enter(the<QLineEdit>(view), text);
    std::ignore = eventually([&] { return lookFor<QLineEdit>(view) == nullptr; });
}

QString cell(const QAbstractItemView &view, int row, int column)
{
    return view.model()->index(row, column).data().toString();
}

QString barText(const QWidget &root, const QString &name)
{
    const MessageBar *bar = lookFor<MessageBar>(root, name);
    return bar != nullptr ? bar->text() : QString();
}

PageRig::PageRig(const QString &scheme, const QString &tab, const QString &options)
    : Rig(scheme, options), page(*device)
{
    QObject::connect(&page.control(), &BoardControl::signalEdited, &page,
                     std::bind_front(&PageRig::putSignal, this));
    page.resize(1080, 680);
    showActive(page);
    openTab(page, tab);
}

void PageRig::putSignal(const QString &channel, const Signal &signal) const
{
    labels->byChannel.insert(channel, signal);
    device->setLabels(labels.get());
}

QLineEdit &PageRig::field(const QString &name) const
{
    return the<QLineEdit>(the<ValueEditor>(page, name));
}

QComboBox &PageRig::list(const QString &name) const
{
    return the<QComboBox>(the<ValueEditor>(page, name));
}

} // namespace pinbench::test
