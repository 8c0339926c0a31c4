#include "tests/support/testing.h"

#include <QApplication>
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
    qputenv("QT_QPA_PLATFORM",
            qgetenv("PINBENCH_TEST_PLATFORM").isEmpty() ? "offscreen" : qgetenv("PINBENCH_TEST_PLATFORM"));
    // Nothing that a test stores may land among the user's own files.
    const QTemporaryDir data;
    qputenv("XDG_DATA_HOME", QFile::encodeName(data.path()));
    const QApplication app(argc, argv);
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
