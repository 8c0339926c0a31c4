#include "app/gui/preferences/language.h"

#include "protocols/base/text.h"

#include <QDir>
#include <QLibraryInfo>
#include <QTranslator>

namespace pinbench {
namespace {

QString languageOf(const QString &localeName)
{
    return localeName.section(u'_', 0, 0).section(u'-', 0, 0).toLower();
}

} // namespace

QStringList languageCodes()
{
    QStringList codes{u"en"_s};
    // Unsorted, because sorting by name would start up the system's collation.
    const QStringList files = QDir(u":/translations"_s).entryList(QDir::Files, QDir::Unsorted);
    for (const QString &file : files)
        codes.append(file.section(u'_', 1).section(u'.', 0, 0));
    std::sort(codes.begin() + 1, codes.end());
    return codes;
}

QString languageName(const QString &code)
{
    const QString name = code == u"en" ? u"English"_s : QLocale(code).nativeLanguageName();
    return name.left(1).toUpper() + name.mid(1);
}

QString closestLanguage(const QStringList &wanted)
{
    const QStringList known = languageCodes();
    for (const QString &name : wanted) {
        if (known.contains(languageOf(name)))
            return languageOf(name);
    }
    return known.first();
}

Result<void> installLanguage(const QString &code, QObject *owner)
{
    const QStringList known = languageCodes();
    const QString language = languageOf(code);
    if (!known.contains(language))
        return invalid(Tr::tr("There is no translation “%1”. There are: %2.").arg(code, known.join(u", "_s)));
    if (language == known.first())
        return {};
    const QStringList catalogues{QLibraryInfo::path(QLibraryInfo::TranslationsPath) + u"/qtbase_"_s,
                                 u":/translations/pinbench_"_s};
    for (const QString &catalogue : catalogues) {
        auto *translator = new QTranslator(owner);
        if (translator->load(catalogue + language))
            QCoreApplication::installTranslator(translator);
    }
    return {};
}

} // namespace pinbench
