#include "app/gui/network/network_page.h"
#include "app/gui/preferences/language.h"
#include "app/gui/preferences/preferences.h"
#include "tests/support/tour.h"
#include "widgets/controls/bench_style.h"
#include "widgets/controls/theme.h"
#include "widgets/controls/value_editor.h"
#include "widgets/scope/scope_chart.h"

#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolBar>
#include <QWindow>

namespace pinbench::test {
namespace {

QString pathOf(const QWidget *widget)
{
    QStringList names;
    for (; widget != nullptr && names.size() < 4; widget = widget->parentWidget())
        names.prepend(widget->metaObject()->className() +
                      (' ' + widget->objectName() + widget->property("text").toString()).trimmed());
    return names.join('/');
}

QList<QWidget *> visibleIn(const QWidget &window)
{
    QList<QWidget *> widgets = window.findChildren<QWidget *>();
    widgets.removeIf(
        [&](const QWidget *widget) { return !widget->isVisible() || widget->window() != &window; });
    return widgets;
}

/// What can be worked, apart from the inner parts of Qt's own controls.
bool isControl(const QWidget &widget)
{
    const QWidget *parent = widget.parentWidget();
    if (widget.inherits("QTableCornerButton") || widget.focusProxy() != nullptr ||
        widget.objectName().startsWith("qt_") || qobject_cast<const QLineEdit *>(parent) != nullptr ||
        qobject_cast<const QLabel *>(&widget) != nullptr)
        return false;
    return widget.inherits("QAbstractButton") || (widget.focusPolicy() & Qt::TabFocus) != 0;
}

bool hasName(QWidget &control)
{
    // Qt gives a list's present choice as its name, which says nothing of what is chosen.
    if (control.inherits("QComboBox"))
        return !control.accessibleName().isEmpty();
    return !QAccessible::queryAccessibleInterface(&control)->text(QAccessible::Name).trimmed().isEmpty();
}

QStringList unnamedIn(QWidget &window)
{
    QStringList faults;
    for (QWidget *widget : visibleIn(window)) {
        if (isControl(*widget) && !hasName(*widget))
            faults.append("no accessible name: " + pathOf(widget));
    }
    return faults;
}

QStringList unreachableIn(QWidget &window)
{
    QSet<const QWidget *> reached;
    for (qsizetype left = visibleIn(window).size() + 2; left > 0; --left) {
        reached.insert(window.focusWidget());
        QTest::keyClick(window.focusWidget() != nullptr ? window.focusWidget() : &window, Qt::Key_Tab);
    }
    QStringList faults;
    for (const QWidget *widget : visibleIn(window)) {
        // A toolbar repeats the menus. The arrows move within a group of radio buttons, and among the pins.
        const bool otherwise =
            widget->parentWidget()->inherits("QToolBar") || widget->inherits("QRadioButton") ||
            widget->inherits("pinbench::PinTile") ||
            // Buttons that switch outputs keep away from the keyboard, and name a key of their own.
            (widget->focusPolicy() == Qt::NoFocus && widget->property("text").toString().endsWith(')'));
        if (isControl(*widget) && widget->isEnabled() && !otherwise && !reached.contains(widget))
            faults.append("Tab never gets to: " + pathOf(widget));
    }
    return faults;
}

QStringList clippedIn(QWidget &window, QSize screen = smallestScreen)
{
    QStringList faults;
    if (window.width() > screen.width() || window.height() > screen.height())
        faults.append(QString("too large: %1 x %2").arg(window.width()).arg(window.height()));
    for (const QWidget *widget : visibleIn(window)) {
        const auto *label = qobject_cast<const QLabel *>(widget);
        const auto *area = qobject_cast<const QAbstractScrollArea *>(widget);
        const bool oneLine = (label != nullptr && !label->wordWrap()) || widget->inherits("QPushButton") ||
                             widget->inherits("QCheckBox");
        if (oneLine && widget->width() < widget->sizeHint().width())
            faults.append("too narrow: " + pathOf(widget));
        if (label != nullptr && label->wordWrap() && label->height() < label->heightForWidth(label->width()))
            faults.append("too low: " + pathOf(widget));
        if (area != nullptr && area->horizontalScrollBar()->isVisible())
            faults.append("scrolls sideways: " + pathOf(widget));
        if (widget->objectName() == "qt_toolbar_ext_button" || widget->objectName() == "ScrollRightButton")
            faults.append("overflows: " + pathOf(widget));
    }
    return faults;
}

QStringList doubledMnemonicsIn(const QWidget &menu)
{
    QStringList faults;
    QSet<QKeySequence> keys;
    const QList<QAction *> actions = menu.actions();
    for (const QAction *action : actions) {
        const QKeySequence key = QKeySequence::mnemonic(action->text());
        if (!key.isEmpty() && keys.contains(key))
            faults.append("its key is taken: " + action->text());
        keys.insert(key);
        if (action->menu() != nullptr)
            faults += doubledMnemonicsIn(*action->menu());
    }
    return faults;
}

} // namespace

class FinishTest : public QObject
{
    Q_OBJECT

private slots:
    void cleanup()
    {
        QLocale::setDefault(QLocale::c());
        QFile::remove(windowSettingsPath());
    }

    void everyScreenIsNamedReachableAndWhole_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QSize>("screen");
        QTest::newRow("en") << "en" << smallestScreen;
        for (const QString &code : languageCodes())
            QTest::newRow(qPrintable(code + " at 175 %")) << code << enlargedScreen;
    }

    void everyScreenIsNamedReachableAndWhole()
    {
        QFETCH(QString, language);
        QFETCH(QSize, screen);
        QObject owner;
        VERIFY_OK(installLanguage(language, &owner));
        applyAppearance(Appearance::System);
        WindowRig rig(screen);
        QStringList faults = doubledMnemonicsIn(*rig.window.menuBar());
        int screens = 0;
        tour(rig, [&](const QString &name, QWidget &shown) {
            ++screens;
            for (const QString &fault : clippedIn(shown, screen) + unnamedIn(shown) +
                                            (screen == smallestScreen ? unreachableIn(shown) : QStringList()))
                faults.append(name + ": " + fault);
        });
        for (const QString &fault : std::as_const(faults))
            qWarning().noquote() << fault;
        QVERIFY(faults.isEmpty());
        QVERIFY(screens > 45);
    }

    void theTourNoticesABadScreen()
    {
        QWidget window;
        (new QLineEdit(&window))->move(0, 40);
        auto *button = new QPushButton("Far too long for its button", &window);
        button->setFixedWidth(30);
        button->setFocusPolicy(Qt::NoFocus);
        showActive(window);
        VERIFY_CONTAINS(unnamedIn(window).join(' '), "QLineEdit");
        VERIFY_CONTAINS(unreachableIn(window).join(' '), "QPushButton");
        VERIFY_CONTAINS(clippedIn(window).join(' '), "QPushButton");
    }

    void languageFollowsTheSystem()
    {
        QCOMPARE(closestLanguage({"de-CH", "fr-CH"}), "de");
        QCOMPARE(closestLanguage({"it-IT", "fr-FR", "en"}), "fr");
        QCOMPARE(closestLanguage({"en-GB", "de"}), "en");
        QCOMPARE(closestLanguage({"C"}), "en");
    }

    void qtsOwnDialogsAreTranslated()
    {
        QObject owner;
        VERIFY_OK(installLanguage("fr", &owner));
        const QDialogButtonBox box(QDialogButtonBox::Cancel);
        QCOMPARE(box.button(QDialogButtonBox::Cancel)->text().remove('&'), "Annuler");
    }

    void numberFieldsTakeTheLocalMark()
    {
        QLocale::setDefault(QLocale("de_DE"));
        const PageRig rig("roeth", "Analog out");
        enter(rig.field("ao0"), "2,5");
        EVENTUALLY(std::abs(rig.board->driven("ao0").value_or(0) - 2.5) < 0.001);
        EVENTUALLY(rig.field("ao0").text().startsWith("2,500"));
    }

    void choicesApplyAndAreKept()
    {
        const WindowRig rig;
        triggerAction(rig.window, "Dark");
        EVENTUALLY(rig.window.palette().color(QPalette::Window).lightness() < 80);
        triggerAction(rig.window, "Français");
        VERIFY_CONTAINS(barText(rig.window, "window"), "next started");
        QCOMPARE(Preferences::load().appearance, Appearance::Dark);
        QCOMPARE(Preferences::load().language, "fr");
        triggerAction(rig.window, "As the system");
        EVENTUALLY(rig.window.palette().color(QPalette::Window).lightness() > 200);
    }

    void coloursFollowTheSystemsSwitch() const
    {
        // The style has the last word on the system's palette, and so can stand in for the system.
        struct Switchable : BenchStyle {
            using BenchStyle::BenchStyle;
            using BenchStyle::polish;
            void polish(QPalette &palette) override { palette = dark ? QPalette(Qt::black) : palette; }
            bool dark = false;
        };
        auto *system = new Switchable("fusion");
        QApplication::setStyle(system);
        applyAppearance(Appearance::System);
        WindowRig rig;
        for (const bool dark : {true, false}) {
            system->dark = dark;
            QEvent change(QEvent::ThemeChange);
            QCoreApplication::sendEvent(rig.window.windowHandle(), &change);
            EVENTUALLY(isDark(rig.window.menuBar()->palette()) == dark);
        }
    }

    void openingADialogKeepsAnUnreadMessage()
    {
        WindowRig rig;
        rig.window.startDemo();
        const Device &device = *rig.bench.boards().constFirst();
        rig.window.openBoard(device.address());
        EVENTUALLY(device.isOnline());
        emit rig.workshop.recordings().failed("The recording has stopped.");
        rig.shortcut(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(lookFor<QDialog>(rig.window));
        QCOMPARE(barText(rig.window, "window"), "The recording has stopped.");
    }

    void tabbingThroughTheListKeepsThePage()
    {
        WindowRig rig;
        rig.window.startDemo();
        rig.shortcut(Qt::Key_F5);
        auto &list = the<QAbstractItemView>(rig.window, "Boards");
        list.setFocus(Qt::TabFocusReason);
        EVENTUALLY(!the<NetworkPage>(rig.window).isScanning());
        QTest::keyClick(&list, Qt::Key_Down);
        QVERIFY(!lookFor<NetworkPage>(rig.window));
    }

    void aHiddenChartIsNotRedrawn()
    {
        const PageRig rig("fmodtcp", "Analog");
        const auto &chart = the<ScopeChart>(rig.page);
        const double shown = chart.frame().span.end;
        EVENTUALLY(chart.frame().span.end > shown);
        openTab(rig.page, "I/O");
        const double hidden = chart.frame().span.end;
        rig.polls(10);
        QCOMPARE(chart.frame().span.end, hidden);
    }
};

PINBENCH_TEST(FinishTest)

} // namespace pinbench::test

#include "finish_test.moc"
