#include "protocols/i2c/chips/chip_library.h"

#include "protocols/base/disk.h"
#include "protocols/base/text.h"
#include "protocols/base/text_file.h"
#include "protocols/base/whole_file.h"
#include "protocols/i2c/chips/chip_description.h"
#include "protocols/i2c/i2c_syntax.h"

#include <QDir>
#include <QRegularExpression>

namespace pinbench {

namespace {

constexpr QStringView builtInChips = u":/chips";

/// By name.
QMap<QString, QString> chipFiles()
{
    QMap<QString, QString> paths;
    for (const QString &folder : {builtInChips.toString(), userChipFolder()}) {
        const QFileInfoList files = QDir(folder).entryInfoList({u"*.chip"_s}, QDir::Files, QDir::Unsorted);
        for (const QFileInfo &file : files)
            paths.insert(file.completeBaseName().toLower(), file.filePath());
    }
    return paths;
}

Result<ChipKind> chipKindFrom(const QString &name, const QString &description, const QString &path)
{
    static const QRegularExpression form(uR"(^[a-z][a-z0-9-]{0,23}\z)"_s);
    if (!form.match(name).hasMatch())
        return badFile(path, 0, Tr::tr("“%1” is not a name. Use small letters, digits and “-”.").arg(name));
    TRY_LET(chip, parseChipDescription(description, path));
    return ChipKind{name, description, chip.addresses};
}

Result<ChipKind> readChipKind(const QString &path)
{
    TRY_LET(content, readWholeFile(path));
    return chipKindFrom(QFileInfo(path).completeBaseName().toLower(), decodeText(content), path);
}

Result<FittedChip> placeChip(const ChipKind &kind, const QString &text)
{
    const QString first = hexNumber(kind.addresses.first(), 2);
    if (!text.contains(u'@'))
        return invalid(Tr::tr("Give the chip’s address too, as in %1@%2.").arg(kind.name, first));
    TRY_LET(address, parseI2cAddress(text.section(u'@', -1)));
    if (!kind.addresses.contains(address))
        return invalid(
            Tr::tr("The %1 cannot have the address %2. Its addresses run from %3 to %4.")
                .arg(kind.name, hexNumber(address, 2), first, hexNumber(kind.addresses.last(), 2)));
    return FittedChip{kind.name, address, kind.description};
}

} // namespace

QString userChipFolder()
{
    return userDataPath(u"chips"_s);
}

ChipLibrary ChipLibrary::load()
{
    ChipLibrary library;
    const QMap<QString, QString> files = chipFiles();
    for (const QString &path : files) {
        if (const Result<ChipKind> kind = readChipKind(path))
            library.kinds.append(*kind);
        else
            library.problems.append(kind.error().text());
    }
    return library;
}

QStringList ChipLibrary::at(quint8 address) const
{
    QStringList names;
    for (const ChipKind &kind : kinds) {
        if (kind.addresses.contains(address))
            names.append(kind.name);
    }
    return names;
}

Result<FittedChip> chipNamed(const QString &text)
{
    const QString name = text.section(u'@', 0, text.contains(u'@') ? -2 : -1).trimmed();
    const QMap<QString, QString> files = chipFiles();
    const QString path = name.endsWith(u".chip"_s, Qt::CaseInsensitive) ? name : files.value(name.toLower());
    if (path.isEmpty()) {
        const QStringList known = files.keys();
        return invalid(Tr::tr("There is no chip “%1”. There are: %2.").arg(name, known.join(u", "_s)));
    }
    TRY_LET(kind, readChipKind(path));
    return placeChip(kind, text);
}

Result<FittedChip> chipDescribed(const QString &text, const QString &description)
{
    const QString name = text.section(u'@', 0, 0);
    TRY_LET(kind, description.isEmpty() ? readChipKind(u"%1/%2.chip"_s.arg(builtInChips, name))
                                        : chipKindFrom(name, description, text));
    return placeChip(kind, text);
}

bool isBuiltIn(const FittedChip &chip)
{
    return chipDescribed(chip.name(), QString()) == chip;
}

Result<void> addChip(Fitting &fitting, const FittedChip &chip)
{
    if (const auto other = std::ranges::find(fitting.chips, chip.address, &FittedChip::address);
        other != fitting.chips.end())
        return invalid(Tr::tr("%1 is at that address already.").arg(other->name()));
    fitting.chips.append(chip);
    return {};
}

QString attachWarning(const FittedChip &chip)
{
    const ChipDescription description = parseChipDescription(chip.description, chip.name()).value();
    if (description.hasPointers() && ChipLibrary::load().at(chip.address).contains(u"pcf8574"))
        return Tr::
            tr("Pinbench sends register numbers to read %1. If the chip is really a PCF8574, they can switch its outputs. Look at its marking first.")
                .arg(chip.name());
    if (!description.conversion)
        return {};
    return Tr::
        tr("Reading %1 takes writes: for each input, Pinbench changes the chip’s configuration to start a conversion, and puts it back afterwards. That disturbs any other master of this chip. Lock stops it.")
            .arg(chip.name());
}

} // namespace pinbench
