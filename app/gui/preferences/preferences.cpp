#include "app/gui/preferences/preferences.h"

#include "app/gui/preferences/language.h"
#include "protocols/base/disk.h"
#include "protocols/base/text.h"
#include "protocols/base/window_settings.h"
#include "widgets/controls/message_bar.h"

#include <QActionGroup>
#include <QMenu>
#include <QSettings>

namespace pinbench {
namespace {

QStringList appearanceKeys()
{
    return {u"system"_s, u"light"_s, u"dark"_s};
}

void addChoices(QMenu &menu, const QStringList &texts, qsizetype chosen,
                const std::function<void(qsizetype)> &choose)
{
    auto *group = new QActionGroup(&menu);
    for (qsizetype index = 0; index < texts.size(); ++index) {
        QAction *action =
            group->addAction(menu.addAction(texts[index], &menu, [choose, index] { choose(index); }));
        action->setCheckable(true);
        action->setChecked(index == chosen);
    }
}

} // namespace

Preferences Preferences::load()
{
    const QSettings settings(windowSettingsPath(), QSettings::IniFormat);
    const qsizetype appearance = appearanceKeys().indexOf(settings.value(u"appearance"_s).toString());
    const QString language = settings.value(u"language"_s).toString();
    return {.appearance = static_cast<Appearance>(std::max<qsizetype>(appearance, 0)),
            .language = languageCodes().contains(language) ? language : QString()};
}

void Preferences::store() const
{
    std::ignore = storeWindowSettings(
        {{u"appearance"_s, appearanceKeys().at(qToUnderlying(appearance))}, {u"language"_s, language}});
}

void addPreferenceMenus(QMenu &view, MessageBar &bar)
{
    const Preferences present = Preferences::load();
    addChoices(*view.addMenu(Tr::tr("&Colours")),
               {Tr::tr("As the &system"), Tr::tr("&Light"), Tr::tr("&Dark")},
               qToUnderlying(present.appearance), [](qsizetype index) {
                   Preferences preferences = Preferences::load();
                   preferences.appearance = static_cast<Appearance>(index);
                   preferences.store();
                   applyAppearance(preferences.appearance);
               });

    const QStringList codes = QStringList(QString()) + languageCodes();
    QStringList names;
    for (const QString &code : codes)
        names.append(code.isEmpty() ? Tr::tr("As the &system") : languageName(code));
    addChoices(*view.addMenu(Tr::tr("&Language")), names, codes.indexOf(present.language),
               [codes, notice = &bar](qsizetype index) {
                   Preferences preferences = Preferences::load();
                   preferences.language = codes.at(index);
                   preferences.store();
                   // Starting again by itself would end recordings and connections.
                   notice->showMessage(Tone::Info,
                                       Tr::tr("The language changes when Pinbench is next started."));
               });
}

} // namespace pinbench
