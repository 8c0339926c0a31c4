#pragma once

#include <QCoreApplication>
#include <QString>

/// The translation context of code that belongs to no QObject. It is global and named like its context, so
/// that lupdate files a string under the same name whether or not it manages to resolve the class.
class Tr
{
    Q_DECLARE_TR_FUNCTIONS(Tr)
};

namespace pinbench {

using namespace Qt::StringLiterals;

/// "0x0A5": upper-case digits, padded to `digits`.
QString hexNumber(quint64 number, int digits);

/// The parts that are not empty.
QString joined(QStringList parts, const QString &separator);
/// The same, as a caption: "FMod-TCP DB  ·  192.168.1.40".
QString dotted(const QStringList &parts);

/// "a, b, c and 4 more"
QString firstFew(const QStringList &names, qsizetype most);

/// Its first line, and no more of that than a message has room for.
QString excerpt(const QString &text);
/// Cuts all that a message has “in quotation marks” down to an excerpt.
QString withShortQuotes(const QString &message);
/// "Gerät" becomes "Gerat".
QString withoutAccents(const QString &text);

/// Sorts as people do, whatever the letter case: "io9" before "io10".
QString naturalKey(const QString &text);
/// "X1:09" counted up by 2 is "X1:11". Text that does not end in a number stays as it is.
QString countedUp(const QString &text, qsizetype steps);
/// "io9", "io10", …
QStringList numberedNames(const QString &prefix, qsizetype first, qsizetype count);
/// The 9 of "io9", if the name has that form.
std::optional<int> numberAfter(QStringView prefix, const QString &name);

/// Bytes as ASCII, with a dot for each that is not printable.
QString printableText(QByteArrayView bytes);
/// Text from a board, safe to show on one line: control characters become '?', padding is dropped.
QString boardText(QByteArrayView bytes);

} // namespace pinbench
