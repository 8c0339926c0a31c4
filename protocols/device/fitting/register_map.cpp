#include "protocols/device/fitting/register_map.h"

#include "protocols/base/text.h"

#include <QRegularExpression>

namespace pinbench {

namespace {

constexpr qsizetype mostMappedChannels = 5000;

/// The index of the cell's word among `keys`. The first stands for an empty cell, unless it is `needed`.
Result<qsizetype> wordIn(MapCells &cells, const QString &column, const QStringList &keys, bool needed)
{
    const QString word = cells.value(column).toLower();
    const qsizetype index = word.isEmpty() && !needed ? 0 : keys.indexOf(word);
    if (index < 0 && word.isEmpty())
        return invalid(Tr::tr("The column “%1” is empty. Allowed: %2.").arg(column, keys.join(u", "_s)));
    if (index < 0)
        return invalid(Tr::tr("“%1” is not allowed in the column “%2”. Allowed: %3.")
                           .arg(cells.value(column), column, keys.join(u", "_s)));
    cells[column] = word;
    return index;
}

Result<std::optional<double>> numberIn(MapCells &cells, const QString &column, const Notation &notation)
{
    if (cells.value(column).isEmpty())
        return std::nullopt;
    // A scale of "0.001" or "1.000" has decimals, whatever else its file has.
    const double most = column == u"scale" ? 999 : 1e12;
    const Result<double> number = parseNumber({-most, most, 9}, cells.value(column), notation);
    if (!number || std::abs(*number) > 1e12)
        return invalid(
            Tr::tr("“%1” in the column “%2” is not a clear number.").arg(cells.value(column), column));
    cells[column] = QString::number(*number, 'g', QLocale::FloatingPointShortest);
    return *number;
}

Result<RegisterRange> placeOfReference(const QString &reference)
{
    static const QRegularExpression form(uR"(^([0134])[x:]?(\d{4,5})\z)"_s);
    const QRegularExpressionMatch match = form.match(reference);
    const int number = match.captured(2).toInt();
    if (number < 1 || number > registerAddresses)
        return invalid(
            Tr::tr(
                "“%1” is not a reference. It has five or six digits and counts from 1, such as 00001, 10001, 30001 or 40001.")
                .arg(reference));
    return RegisterRange{static_cast<RegisterArea>(u"0134"_s.indexOf(match.captured(1))), number - 1};
}

Result<RegisterRange> placeIn(MapCells &cells)
{
    const QString reference = cells.take(u"reference"_s);
    std::optional<RegisterRange> referred;
    if (!reference.isEmpty()) {
        TRY_LET(place, placeOfReference(reference));
        referred = place;
        if (cells.value(u"area"_s).isEmpty())
            cells[u"area"_s] = areaKeys().at(qToUnderlying(place.area));
        if (cells.value(u"address"_s).isEmpty())
            cells[u"address"_s] = QString::number(place.address);
    }
    TRY_LET(area, wordIn(cells, u"area"_s, areaKeys(), true));
    const Result<Value> address =
        parseValue(Range{.maximum = registerAddresses - 1}, cells.value(u"address"_s));
    if (!address)
        return invalid(Tr::tr("“%1” is not an address. It is the one on the wire, from 0 to 65535.")
                           .arg(cells.value(u"address"_s)));
    const RegisterRange place{static_cast<RegisterArea>(area), static_cast<int>(address->integer())};
    if (referred && referred != place)
        return invalid(Tr::tr("The reference %1 is %2, and the row also says %3.")
                           .arg(reference, referred->toString(), place.toString()));
    cells[u"address"_s] = QString::number(place.address);
    return place;
}

Result<void> readNumberFormat(MappedChannel &channel, MapCells &cells, const Notation &notation)
{
    using enum RegisterField::Kind;
    TRY_LET(type, wordIn(cells, u"type"_s, {u"u16"_s, u"i16"_s, u"u32"_s, u"i32"_s, u"f32"_s}, true));
    TRY_LET(order, wordIn(cells, u"order"_s, wordOrderKeys(), false));
    TRY_LET(scale, numberIn(cells, u"scale"_s, notation));
    TRY_LET(offset, numberIn(cells, u"offset"_s, notation));
    TRY_LET(least, numberIn(cells, u"min"_s, notation));
    TRY_LET(most, numberIn(cells, u"max"_s, notation));
    if (std::abs(scale.value_or(1)) < 1e-9)
        return invalid(Tr::tr("The scale must not be 0."));
    channel.place.count = type < 2 ? 1 : 2;
    channel.field = {.size = qsizetype{2} * channel.place.count,
                     .order = static_cast<WordOrder>(order),
                     .bits = 16 * channel.place.count,
                     .kind = type == 4       ? Float
                             : type % 2 == 1 ? Signed
                                             : Unsigned,
                     .scale = scale.value_or(1),
                     .offset = offset.value_or(0)};
    Range &range = channel.range = channel.field.range(cells.value(u"unit"_s).simplified());
    range.minimum = std::max(range.minimum, least.value_or(range.minimum));
    range.maximum = std::min(range.maximum, most.value_or(range.maximum));
    if (range.minimum >= range.maximum)
        return invalid(Tr::tr("“min” and “max” leave no value that the type can hold."));
    if (channel.place.end() > registerAddresses)
        return invalid(Tr::tr("A 32-bit value does not fit into the last register."));
    return {};
}

Result<void> checkBesideOthers(const MappedChannel &channel, const RegisterMap &map)
{
    if (map.size() >= mostMappedChannels)
        return invalid(Tr::tr("A map has at most 5,000 channels."));
    for (const MappedChannel &other : map) {
        if (other.name == channel.name)
            return invalid(Tr::tr("The channel %1 is in the map twice.").arg(channel.name));
        if ((other.writable || channel.writable) && other.place.area == channel.place.area &&
            other.place.address < channel.place.end() && channel.place.address < other.place.end())
            return invalid(
                Tr::tr(
                    "%1 overlaps %2, so that writing one would change the other. A 32-bit value takes two registers.")
                    .arg(channel.name, other.name));
    }
    return {};
}

} // namespace

QStringList areaKeys()
{
    return {u"coil"_s, u"discrete"_s, u"input"_s, u"holding"_s};
}

QString RegisterRange::toString() const
{
    const QString first = u"%1 %2"_s.arg(areaKeys().at(qToUnderlying(area))).arg(address);
    return count == 1 ? first : first + u"–%1"_s.arg(end() - 1);
}

QString referenceOf(RegisterArea area, int address)
{
    return u"0134"_s.at(qToUnderlying(area)) + QString::number(address + 1).rightJustified(4, u'0');
}

QStringList mapColumns()
{
    return u"channel,area,address,type,order,scale,offset,unit,access,min,max"_s.split(u',');
}

Result<void> addToMap(RegisterMap &map, MapCells cells, const Notation &notation)
{
    static const QRegularExpression nameForm(uR"(^[a-z][a-z0-9_.-]{0,39}\z)"_s);
    for (QString &cell : cells)
        cell = cell.trimmed();
    MappedChannel channel{.name = cells.value(u"channel"_s).toLower().simplified().remove(u' ')};
    if (!nameForm.match(channel.name).hasMatch() || channel.name.endsWith(u".direction"))
        return invalid(
            Tr::tr(
                "“%1” cannot be a channel’s name. Begin with a letter, and use letters, digits, “_”, “-” and “.”, as in di0.")
                .arg(cells.value(u"channel"_s)));
    cells[u"channel"_s] = channel.name;
    TRY_LET(place, placeIn(cells));
    channel.place = place;
    TRY_LET(access, wordIn(cells, u"access"_s, {u"r"_s, u"ro"_s, u"rw"_s}, false));
    channel.writable = access == 2;
    if (channel.writable && (place.area == RegisterArea::Discrete || place.area == RegisterArea::Input))
        return invalid(Tr::tr("Only coils and holding registers can be written."));
    if (holdsBits(place.area)) {
        TRY(wordIn(cells, u"type"_s, {u"bit"_s}, false));
        if (!QStringList{{}, u"1"_s}.contains(cells.value(u"scale"_s)) ||
            !QStringList{{}, u"0"_s}.contains(cells.value(u"offset"_s)))
            return invalid(Tr::tr("%1 is a pin, which is 0 or 1 and takes no scaling.").arg(channel.name));
    } else {
        TRY(readNumberFormat(channel, cells, notation));
    }
    TRY(checkBesideOthers(channel, map));
    const QStringList columns = mapColumns();
    for (const QString &column : columns) {
        if (!cells.value(column).isEmpty())
            channel.cells.insert(column, cells.value(column));
    }
    map.append(channel);
    return {};
}

} // namespace pinbench
