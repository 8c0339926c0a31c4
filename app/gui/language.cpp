#include "app/gui/language.h"

#include "protocols/link/text.h"

#include <QDir>
#include <QLibraryInfo>
#include <QTranslator>

namespace pinbench {

Result<void> installLanguage(const QString &code, QObject *owner)
{
    QStringList known{u"en"_s};
    const QStringList files = QDir(u":/translations"_s).entryList();
    for (const QString &file : files)
        known.append(file.section(u'_', 1).section(u'.', 0, 0));
    const QString language = code.section(u'_', 0, 0).toLower();
    if (!known.contains(language))
        return invalid(Tr::tr("There is no translation “%1”. There are: %2.").arg(code, known.join(u", "_s)));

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
