#pragma once

#include "tests/support/rig.h"
#include "widgets/board/board_page.h"

#include <QAbstractButton>
#include <QAbstractItemView>

class QComboBox;
class QLineEdit;

namespace pinbench {
class PinTile;
}

namespace pinbench::test {

/// The visible widget with this object name, accessible name or text; any, for an empty name. May be null.
template <typename T>
T *lookFor(const QWidget &root, const QString &name = QString())
{
    const QList<T *> widgets = root.findChildren<T *>();
    for (T *widget : widgets) {
        const QString text = widget->property("text").toString().remove('&');
        if (widget->isVisible() && (name.isEmpty() || name == widget->objectName() ||
                                    name == widget->accessibleName() || name == text))
            return widget;
    }
    return nullptr;
}

/// Waits for it, and aborts the test if it never appears.
template <typename T>
T &the(const QWidget &root, const QString &name = QString())
{
    if (!eventually([&] { return lookFor<T>(root, name) != nullptr; }))
        qFatal("No %s named '%s' is visible.", T::staticMetaObject.className(), qPrintable(name));
    return *lookFor<T>(root, name);
}

void showActive(QWidget &window);
void click(const QWidget &root, const QString &button);
void clickSwitch(PinTile &tile);
void openTab(const QWidget &root, const QString &title);
void typeOver(QWidget &field, const QString &text);
/// Types over, and presses Enter.
void enter(QWidget &field, const QString &text);
void pickFrom(QComboBox &list, const QString &item);
void pickFromMenu(const QString &item);
/// Triggers the window's action with this text, from which any & is left out.
void triggerAction(const QWidget &window, const QString &text);
/// Answers the file dialog that has opened.
void chooseFile(const QWidget &root, const QString &path);
void dropFile(QWidget &target, const QString &path);
void editCell(QAbstractItemView &view, int row, int column, const QString &text);
QString cell(const QAbstractItemView &view, int row, int column);
/// What the message bar with this name says; empty while it is hidden.
QString barText(const QWidget &root, const QString &name = QString());

/// Stands in for a workspace, for a page that has none.
struct PageLabels : BoardLabels {
    [[nodiscard]] Signal signalOn(const QString &channel) const override { return byChannel.value(channel); }
    [[nodiscard]] QStringList namedChannels() const override { return byChannel.keys(); }

    QHash<QString, Signal> byChannel;
};

/// A board's page on screen, over a simulator.
struct PageRig : Rig {
    explicit PageRig(const QString &scheme, const QString &tab, const QString &options = QString());

    ~PageRig() { device->setLabels(nullptr); }
    Q_DISABLE_COPY_MOVE(PageRig)

    void putSignal(const QString &channel, const Signal &signal) const;
    [[nodiscard]] QLineEdit &field(const QString &name) const;
    [[nodiscard]] QComboBox &list(const QString &name) const;
    [[nodiscard]] QString notice() const { return barText(page, "notice"); }

    std::unique_ptr<PageLabels> labels = std::make_unique<PageLabels>();
    BoardPage page;
};

} // namespace pinbench::test
