#include "tests/support/testing.h"

#include <QApplication>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QTemporaryDir>

namespace pinbench::test {
namespace {

QMap<QString, SuiteFactory> &suites()
{
    static QMap<QString, SuiteFactory> all;
    return all;
}

} // namespace

bool registerSuite(const char *file, SuiteFactory factory)
{
    suites().insert(QFileInfo(file).baseName(), factory);
    return true;
}

} // namespace pinbench::test

int main(int argc, char **argv)
{
    using namespace pinbench::test;
    // Nothing that a test stores may land among the user's own files.
    const QTemporaryDir data;
    qputenv("XDG_DATA_HOME", QFile::encodeName(data.path()));
    // The offscreen platform's own screen is smaller than the window.
    QFile screens(data.filePath("screens.json"));
    if (!screens.open(QIODevice::WriteOnly))
        return 2;
    screens.write(
        R"({"screens": [{"name": "test", "x": 0, "y": 0, "width": 1920, "height": 1080, "logicalDpi": 96, "logicalBaseDpi": 96, "dpr": 1}]})");
    screens.close();
    const QByteArray platform = qgetenv("PINBENCH_TEST_PLATFORM");
    // By its bare name, because a drive's colon would end the option.
    qputenv("QT_QPA_PLATFORM", platform.isEmpty() ? "offscreen:configfile=screens.json" : platform);
    const QString start = QDir::currentPath();
    QDir::setCurrent(data.path());
#ifdef Q_OS_WIN
    if (!qEnvironmentVariableIsSet("QT_QPA_FONTDIR"))
        qputenv("QT_QPA_FONTDIR", qgetenv("WINDIR") + "/Fonts");
#endif
    const QApplication app(argc, argv);
    QDir::setCurrent(start);
    // For the programs that the tests start.
    qputenv("QT_QPA_PLATFORM", platform.isEmpty() ? "offscreen" : platform);
    QApplication::setStyle("Fusion");
    QApplication::setFont(QFont("DejaVu Sans", 9));
    QLocale::setDefault(QLocale::c());

    QStringList arguments = QApplication::arguments();
    const SuiteFactory factory = suites().value(arguments.value(1));
    if (factory == nullptr) {
        qWarning().noquote() << "Name a suite:" << suites().keys().join(' ');
        return 2;
    }
    arguments.removeAt(1);
    const int status = QTest::qExec(factory().get(), arguments);
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return status;
}
