#include "app/gui/preferences/appearance.h"
#include "app/gui/preferences/language.h"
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
        WindowRig rig(qEnvironmentVariableIsSet("PINBENCH_ENLARGED") ? enlargedScreen : smallestScreen);

        tour(rig, [&](const QString &name, QWidget &shown) {
            // The list of boards lags a little, and the manual's chart needs something to show.
            QTest::qWait(200 + (name == "signals"
                                    ? qEnvironmentVariableIntValue("PINBENCH_CHART_SECONDS") * 1000
                                    : 0));
            QVERIFY(shown.grab().save(folder.filePath(name + ".png")));
        });
    }
};

PINBENCH_TEST(Screenshots)

} // namespace pinbench::test

#include "screenshots.moc"
