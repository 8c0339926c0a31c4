#include "app/bench/program/console.h"
#include "app/bench/program/interrupts.h"
#include "app/bench/recording/recording_reader.h"
#include "app/gui/main_window.h"
#include "app/gui/preferences/language.h"
#include "app/gui/preferences/preferences.h"
#include "app/gui/workspace/workspace_menu.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "widgets/controls/icons.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>
#include <QTextStream>

using namespace pinbench;

namespace {

struct Opening {
    QList<BoardAddress> addresses;
    QString workspace;
    QStringList recordings;
};

Result<Opening> applyArguments(QCommandLineParser &parser)
{
    if (!parser.parse(QApplication::arguments()))
        return invalid(parser.errorText());
    parser.process(QApplication::arguments());
    const Preferences preferences = Preferences::load();
    const QString chosen = parser.isSet(u"language"_s) ? parser.value(u"language"_s) : preferences.language;
    TRY(installLanguage(chosen.isEmpty() ? closestLanguage() : chosen, QApplication::instance()));
    // Numbers are written as the system has them. Only where it has no opinion does the language decide.
    if (QLocale() == QLocale::c() && !chosen.isEmpty())
        QLocale::setDefault(QLocale(chosen));
    applyAppearance(preferences.appearance);
    QList<BoardAddress> addresses;
    QStringList arguments = parser.positionalArguments();
    QStringList recordings;
    std::ranges::copy_if(std::as_const(arguments), std::back_inserter(recordings), isRecordingFile);
    arguments.removeIf(isRecordingFile);
    if (arguments.size() == 1 && namesWorkspace(arguments.first()))
        return Opening{.workspace = arguments.first(), .recordings = recordings};
    for (const QString &argument : arguments) {
        TRY_LET(address, parseAddress(argument));
        addresses.append(address);
    }
    return Opening{.addresses = addresses, .recordings = recordings};
}

} // namespace

int main(int argc, char **argv)
{
    const QByteArrayList onlyPrinting{"-h", "--help", "-v", "--version"};
    if (argc == 2 && onlyPrinting.contains(argv[1]))
        needNoScreen();
    const QApplication app(argc, argv);
    QApplication::setApplicationName(u"pinbench"_s);
    QApplication::setApplicationDisplayName(u"Pinbench"_s);
    QApplication::setDesktopFileName(u"pinbench"_s);
    QApplication::setApplicationVersion(QStringLiteral(PINBENCH_VERSION));
    // In one size, because drawing it in four would delay the first paint.
    QApplication::setWindowIcon(themedIcon(u"pinbench"_s).pixmap(64));

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("A control panel for Ethernet I/O boards."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({u"demo"_s, Tr::tr("Open the simulated demo bench.")});
    parser.addOption({u"language"_s, Tr::tr("Use this language: en, de or fr."), u"CODE"_s});
    parser.addPositionalArgument(
        u"ADDRESS"_s,
        Tr::tr(
            "Boards to open, such as fmodtcp://192.168.1.40, or a workspace, or recordings. Without any, the last state comes back."),
        u"[ADDRESS... | FILE.pinbench] [RECORDING.csv...]"_s);
    const Result<Opening> opening = applyArguments(parser);
    if (!opening) {
        QTextStream(stderr) << "pinbench: " << opening.error().text() << '\n';
#ifdef Q_OS_WIN
        // There a program with a window has no console.
        if (_fileno(stderr) < 0)
            QMessageBox::critical(nullptr, QString(), opening.error().text());
#endif
        return 2;
    }

    Workshop workshop;
    MainWindow window(workshop);
    QObject::connect(&window.workspace(), &WorkspaceMenu::failed, &window,
                     [](const QString &message) { QTextStream(stderr) << "pinbench: " << message << '\n'; });
    if (!opening->workspace.isEmpty())
        window.workspace().open(opening->workspace);
    else if (opening->addresses.isEmpty() && opening->recordings.isEmpty() && !parser.isSet(u"demo"_s))
        window.workspace().restoreLastState();
    if (parser.isSet(u"demo"_s))
        window.startDemo();
    for (const BoardAddress &address : opening->addresses)
        window.openBoard(address);
    for (const QString &recording : opening->recordings)
        window.openFile(recording);
    window.workspace().offerRecovery();
    window.show();
    QObject::connect(&window, &MainWindow::ended, &app, [] { QApplication::exit(); });
    onInterrupt(window, std::bind_front(&MainWindow::quitUnasked, &window));
    return QApplication::exec();
}
