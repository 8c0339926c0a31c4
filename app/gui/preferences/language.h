#pragma once

#include "protocols/base/result.h"

#include <QLocale>

class QObject;

namespace pinbench {

/// "en", and those that have a catalogue.
QStringList languageCodes();
/// In that language.
QString languageName(const QString &code);
/// The first of these that there is, such as "de" for "de-CH", or else English.
QString closestLanguage(const QStringList &wanted = QLocale::system().uiLanguages());

/// Translates Pinbench and Qt's own dialogs for as long as `owner` lives. Call it before making widgets.
Result<void> installLanguage(const QString &code, QObject *owner);

} // namespace pinbench
