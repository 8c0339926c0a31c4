#include "protocols/i2c/chips/chip_description.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"
#include "protocols/i2c/i2c_syntax.h"

#include <QMap>
#include <QRegularExpression>
#include <QSet>

#include <cmath>

namespace pinbench {

namespace {

constexpr qsizetype mostChipLines = 500;

/// KEYWORD WORD... KEY=VALUE...
struct ChipLine {
    QStringList words;
    QMap<QString, QString> options;

    explicit ChipLine(const QString &text)
    {
        const QStringList parts = text.section(u'#', 0, 0).simplified().split(u' ', Qt::SkipEmptyParts);
        for (const QString &part : parts) {
            const QString key = part.section(u'=', 0, 0);
            // One that is given twice stays a word, which is then one too many.
            if (part.contains(u'=') && !options.contains(key))
                options.insert(key, part.section(u'=', 1));
            else
                words.append(part);
        }
    }

    bool takeFlag(const QString &flag) { return words.removeOne(flag); }
};

Result<quint32> wholeNumberIn(const QString &text, double most)
{
    TRY_LET(value, parseValue(Range{.maximum = most}, text));
    return static_cast<quint32>(value.integer());
}

Result<double> realNumberIn(const QString &text)
{
    bool ok = false;
    const double number = text.toDouble(&ok);
    if (!ok || !std::isfinite(number) || std::abs(number) > 1e12)
        return invalid(Tr::tr("“%1” is not a number.").arg(text));
    return number;
}

class ChipReader
{
public:
    Result<void> read(ChipLine line);
    ChipDescription chip;

private:
    Result<QString> takeName(ChipLine &line, const QString &prefix = QString());
    [[nodiscard]] Result<qsizetype> registerNamed(const QString &name) const;
    [[nodiscard]] Result<ChipField> fieldNamed(const QString &text) const;
    [[nodiscard]] Result<QList<ChipCondition>> conditionsIn(const QString &text) const;
    Result<void> readAddresses(ChipLine &line);
    Result<void> readRegister(ChipLine &line);
    Result<void> readScaling(ChipLine &line, ChipValue &value) const;
    Result<void> readValue(ChipLine &line, ChipValue::Role role);
    Result<void> readPort(ChipLine &line);
    Result<void> readConversion(ChipLine &line);

    QSet<QString> m_names;
};

Result<QString> ChipReader::takeName(ChipLine &line, const QString &prefix)
{
    static const QRegularExpression form(uR"(^[a-z][a-z0-9-]{0,23}\z)"_s);
    const QString name = line.words.isEmpty() ? QString() : line.words.takeFirst();
    if (!form.match(name).hasMatch())
        return invalid(Tr::tr("“%1” is not a name. Use small letters, digits and “-”.").arg(name));
    if (m_names.contains(prefix + name))
        return invalid(Tr::tr("The name “%1” is given twice.").arg(name));
    m_names.insert(prefix + name);
    return name;
}

Result<qsizetype> ChipReader::registerNamed(const QString &name) const
{
    const auto found = std::ranges::find(chip.registers, name, &ChipRegister::name);
    if (found == chip.registers.end())
        return invalid(Tr::tr("No line above has a register “%1”.").arg(name));
    return found - chip.registers.begin();
}

Result<ChipField> ChipReader::fieldNamed(const QString &text) const
{
    static const QRegularExpression form(uR"(^([^\[]*)(?:\[(\d{1,2})(?::(\d{1,2}))?\])?\z)"_s);
    const QRegularExpressionMatch match = form.match(text);
    TRY_LET(index, registerNamed(match.hasMatch() ? match.captured(1) : text));
    const ChipRegister &reg = chip.registers.at(index);
    const int width = static_cast<int>(8 * reg.size);
    const bool whole = match.capturedStart(2) < 0;
    const int high = whole ? width - 1 : match.captured(2).toInt();
    const int low = whole ? 0 : match.capturedStart(3) < 0 ? high : match.captured(3).toInt();
    if (high >= width || low > high)
        return invalid(
            Tr::tr("“%1” does not lie in its register. Write the highest bit first, as in temp[15:7].")
                .arg(text));
    return ChipField{index, {.size = reg.size, .order = reg.order, .lowBit = low, .bits = high - low + 1}};
}

Result<QList<ChipCondition>> ChipReader::conditionsIn(const QString &text) const
{
    QList<ChipCondition> conditions;
    const QStringList parts = text.split(u',', Qt::SkipEmptyParts);
    for (const QString &part : parts) {
        const QString name = part.section(u'=', 0, 0);
        const QString wanted = part.section(u'=', 1);
        const auto setting = std::ranges::find(chip.values, name, &ChipValue::name);
        if (setting != chip.values.end() && setting->choices.contains(wanted)) {
            conditions.append(
                {setting->where, static_cast<quint32>(setting->choices.indexOf(wanted)), name, wanted});
            continue;
        }
        TRY_LET(where, fieldNamed(name));
        TRY_LET(bits, wholeNumberIn(wanted, where.field.range({}).maximum));
        conditions.append({where, bits, name, wanted});
    }
    return conditions;
}

Result<void> ChipReader::readAddresses(ChipLine &line)
{
    while (!line.words.isEmpty()) {
        const QString word = line.words.takeFirst();
        TRY_LET(first, parseI2cAddress(word.section(u'-', 0, 0)));
        TRY_LET(last, parseI2cAddress(word.section(u'-', word.contains(u'-') ? 1 : 0)));
        for (quint8 address = first; address <= last; ++address)
            chip.addresses.append(address);
    }
    return {};
}

Result<void> ChipReader::readRegister(ChipLine &line)
{
    TRY_LET(name, takeName(line, u"register "_s));
    const auto take = [&line](const QString &key, const QString &usual) {
        return line.options.contains(key) ? line.options.take(key) : usual;
    };
    TRY_LET(size, parseValue(Range{.minimum = 1, .maximum = 4}, take(u"bytes"_s, u"1"_s)));
    ChipRegister reg{.name = name,
                     .size = size.integer(),
                     .order = line.takeFlag(u"low-byte-first"_s) ? WordOrder::Dcba : WordOrder::Abcd};
    const double most = std::ldexp(1, static_cast<int>(8 * reg.size)) - 1;
    TRY_LET(cleared, wholeNumberIn(take(u"clear"_s, u"0"_s), most));
    TRY_LET(set, wholeNumberIn(take(u"set"_s, u"0"_s), most));
    reg.cleared = cleared;
    reg.set = set;
    if (line.options.contains(u"at"_s)) {
        TRY_LET(pointer, wholeNumberIn(line.options.take(u"at"_s), 0xFF));
        reg.pointer = toBigEndian(pointer, 1);
    }
    chip.registers.append(reg);
    return {};
}

Result<void> ChipReader::readScaling(ChipLine &line, ChipValue &value) const
{
    const QStringList scales =
        (line.options.contains(u"scale"_s) ? line.options.take(u"scale"_s) : u"1"_s).split(u',');
    for (const QString &text : scales) {
        TRY_LET(scale, realNumberIn(text));
        if (std::abs(scale) < 1e-9)
            return invalid(Tr::tr("The scale must not be 0."));
        value.scales.append(scale);
    }
    if (line.options.contains(u"by"_s)) {
        TRY_LET(by, fieldNamed(line.options.take(u"by"_s)));
        value.scaledBy = by;
    }
    if (static_cast<double>(value.scales.size()) !=
        (value.scaledBy ? value.scaledBy->field.range({}).maximum + 1 : 1))
        return invalid(Tr::tr("There must be one scale, or one for each code of the field in “by”."));
    std::optional<double> offset;
    for (const auto &[key, target] : {std::pair(u"offset"_s, &offset), std::pair(u"min"_s, &value.minimum),
                                      std::pair(u"max"_s, &value.maximum)}) {
        if (!line.options.contains(key))
            continue;
        TRY_LET(number, realNumberIn(line.options.take(key)));
        *target = number;
    }
    value.where.field.offset = offset.value_or(0);
    value.where.field.kind =
        line.takeFlag(u"signed"_s) ? RegisterField::Kind::Signed : RegisterField::Kind::Unsigned;
    value.unit = line.options.take(u"unit"_s);
    return {};
}

Result<void> ChipReader::readValue(ChipLine &line, ChipValue::Role role)
{
    TRY_LET(name, takeName(line));
    TRY_LET(where, fieldNamed(line.words.isEmpty() ? QString() : line.words.takeFirst()));
    TRY_LET(needs, conditionsIn(line.options.take(u"needs"_s)));
    ChipValue value{.role = role, .name = name, .where = where, .needs = needs};
    if (role == ChipValue::Role::Setting) {
        value.choices = line.options.take(u"choices"_s).toLower().split(u',', Qt::SkipEmptyParts);
        value.switchesOutput = line.takeFlag(u"switches-output"_s);
    }
    if (!value.choices.isEmpty() &&
        static_cast<double>(value.choices.size()) != where.field.range({}).maximum + 1)
        return invalid(Tr::tr("There must be one choice for each code of the field."));
    if (value.choices.isEmpty())
        TRY(readScaling(line, value));
    if (role == ChipValue::Role::Input && line.options.contains(u"per"_s)) {
        value.per = line.options.take(u"per"_s);
        if (std::ranges::count(chip.parameters, value.per, &ChipParameter::name) == 0)
            return invalid(Tr::tr("No line above has a parameter “%1”.").arg(value.per));
    }
    if (role == ChipValue::Role::Input && chip.conversion && line.options.contains(u"select"_s)) {
        TRY_LET(code, wholeNumberIn(line.options.take(u"select"_s),
                                    chip.conversion->selector.field.range({}).maximum));
        value.select = code;
    }
    chip.values.append(value);
    return {};
}

Result<void> ChipReader::readPort(ChipLine &line)
{
    TRY_LET(name, takeName(line));
    ChipPort port{.name = name};
    std::optional<qsizetype> levels;
    for (const auto &[key, target] :
         {std::pair(u"levels"_s, &levels), std::pair(u"latch"_s, &port.latch),
          std::pair(u"inputs"_s, &port.inputs), std::pair(u"inverted"_s, &port.inverted),
          std::pair(u"pull-ups"_s, &port.pullUps)}) {
        if (!line.options.contains(key))
            continue;
        TRY_LET(index, registerNamed(line.options.take(key)));
        if (chip.registers.at(index).size != 1)
            return invalid(Tr::tr("The registers of a port have one byte."));
        *target = index;
    }
    if (!levels || port.latch.has_value() != port.inputs.has_value() || (port.inverted && !port.inputs))
        return invalid(Tr::tr("A port needs “levels”, and either both “latch” and “inputs” or neither."));
    port.levels = *levels;
    for (int bit = 0; bit < 8; ++bit) {
        ChipLine pin(name + QString::number(bit));
        TRY(takeName(pin));
    }
    chip.ports.append(port);
    return {};
}

Result<void> ChipReader::readConversion(ChipLine &line)
{
    TRY_LET(selector, fieldNamed(line.options.take(u"selector"_s)));
    TRY_LET(start, fieldNamed(line.options.take(u"start"_s)));
    if (chip.conversion || selector.reg != start.reg || start.field.bits != 1)
        return invalid(
            Tr::tr("A chip has one conversion, whose start is one bit in the register of its selector."));
    chip.conversion = ChipConversion{selector, start};
    return {};
}

Result<void> ChipReader::read(ChipLine line)
{
    if (line.words.isEmpty() && line.options.isEmpty())
        return {};
    const QString keyword = line.words.isEmpty() ? QString() : line.words.takeFirst();
    const QStringList roles{u"input"_s, u"output"_s, u"setting"_s};
    if (keyword == u"addresses") {
        TRY(readAddresses(line));
    } else if (keyword == u"register") {
        TRY(readRegister(line));
    } else if (roles.contains(keyword)) {
        TRY(readValue(line, static_cast<ChipValue::Role>(roles.indexOf(keyword))));
    } else if (keyword == u"port") {
        TRY(readPort(line));
    } else if (keyword == u"conversion") {
        TRY(readConversion(line));
    } else if (keyword == u"parameter") {
        TRY_LET(name, takeName(line));
        chip.parameters.append({name, line.options.take(u"unit"_s)});
    } else if (keyword == u"chip") {
        TRY_LET(needs, conditionsIn(line.options.take(u"needs"_s)));
        chip.needs += needs;
        chip.sequential = line.takeFlag(u"sequential"_s) || chip.sequential;
    } else {
        return invalid(
            Tr::tr("“%1” is not allowed. Allowed: %2.")
                .arg(keyword,
                     u"addresses, register, chip, parameter, conversion, input, output, setting, port"_s));
    }
    if (!line.words.isEmpty() || !line.options.isEmpty())
        return invalid(Tr::tr("“%1” has no meaning in this line.")
                           .arg(line.words.isEmpty() ? line.options.firstKey() : line.words.first()));
    return {};
}

} // namespace

Result<ChipDescription> parseChipDescription(const QString &text, const QString &path)
{
    const QStringList lines = text.split(u'\n');
    if (lines.size() > mostChipLines)
        return badFile(path, 0, Tr::tr("A chip’s description has at most 500 lines."));
    ChipReader reader;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        if (const Result<void> read = reader.read(ChipLine(lines.at(index))); !read)
            return badFile(path, index + 1, read.error().text());
    }
    const auto isChannel = [](const ChipValue &value) { return value.role != ChipValue::Role::Setting; };
    if (reader.chip.addresses.isEmpty() ||
        (reader.chip.ports.isEmpty() && std::ranges::none_of(std::as_const(reader.chip.values), isChannel)))
        return badFile(path, 0, Tr::tr("A chip needs its addresses, and an input, an output or a port."));
    return reader.chip;
}

} // namespace pinbench
