#include "app/gui/appearance.h"
#include "app/gui/language.h"
#include "tests/support/tour.h"

#include <QDir>

namespace pinbench::test {

/// Behind ./run screenshots. CTest does not run it.
class Screenshots : public QObject
{
    Q_OBJECT

private slots:
    void take()
    {
        const QDir folder(qEnvironmentVariable("PINBENCH_PICTURES"));
        const QString language = qEnvironmentVariable("PINBENCH_LANGUAGE", "en");
        QVERIFY(folder.mkpath("."));
        VERIFY_OK(installLanguage(language, this));
        QLocale::setDefault(QLocale(language));
        applyAppearance(qEnvironmentVariable("PINBENCH_COLOURS") == "dark" ? Appearance::Dark
                                                                           : Appearance::Light);
        WindowRig rig;
        rig.window.resize(smallestScreen);
        tour(rig, [&](const QString &name, QWidget &shown) {
            // The manual's chart needs something to show.
            if (name == "fmodtcp-AnalogPanel-1")
                QTest::qWait(qEnvironmentVariableIntValue("PINBENCH_CHART_SECONDS") * 1000);
            QVERIFY(shown.grab().save(folder.filePath(name + ".png")));
        });
    }
};

PINBENCH_TEST(Screenshots)

} // namespace pinbench::test

#include "screenshots.moc"
