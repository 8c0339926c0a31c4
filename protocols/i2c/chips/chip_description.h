#pragma once

#include "protocols/device/description.h"
#include "protocols/device/fitting/register_field.h"

namespace pinbench {

// What a description file says of a chip. docs/chips.md has the format.

struct ChipRegister {
    QString name;
    qsizetype size = 1;
    WordOrder order = WordOrder::Abcd;
    QByteArray pointer;  ///< Written before it is read or written; may be empty.
    quint32 cleared = 0; ///< Bits that every write has at 0, and those that it has at 1.
    quint32 set = 0;
};

struct ChipField {
    qsizetype reg = 0; ///< Among the registers.
    RegisterField field;
};

/// A setting has this choice, or a field these bits.
struct ChipCondition {
    ChipField where;
    quint32 bits = 0;
    QString name;
    QString wanted;
};

/// A channel or a setting.
struct ChipValue {
    enum class Role { Input, Output, Setting };

    Role role = Role::Input;
    QString name;
    ChipField where;
    std::optional<ChipField> scaledBy; ///< Its bits choose among the scales.
    QList<double> scales;
    QString unit;
    std::optional<double> minimum;
    std::optional<double> maximum;
    QStringList choices; ///< By code.
    bool switchesOutput = false;
    QString per;                   ///< The parameter that it is divided by.
    std::optional<quint32> select; ///< It is converted on request, with this code in the selector.
    QList<ChipCondition> needs;
};

/// A number that the user gives, such as a shunt's resistance.
struct ChipParameter {
    QString name;
    QString unit;
};

/// Eight pins. Without a latch, a pin is either pulled low or left to a weak pull-up, as on a PCF8574.
struct ChipPort {
    QString name;
    qsizetype levels = 0;
    std::optional<qsizetype> latch;
    std::optional<qsizetype> inputs; ///< A 1 makes its pin an input.
    std::optional<qsizetype> inverted;
    std::optional<qsizetype> pullUps;
};

/// One conversion: writing `start` as 1 with the selector begins it, and `start` reads as 1 when it is done.
struct ChipConversion {
    ChipField selector;
    ChipField start;
};

struct ChipDescription {
    QList<quint8> addresses;
    QList<ChipRegister> registers;
    QList<ChipValue> values;
    QList<ChipParameter> parameters;
    QList<ChipPort> ports;
    QList<ChipCondition> needs; ///< Unless these hold, the registers are not where the file says.
    bool sequential = false;    ///< A plain read gives one register after another.
    std::optional<ChipConversion> conversion;

    [[nodiscard]] bool hasPointers() const
    {
        return !std::ranges::all_of(registers, &QByteArray::isEmpty, &ChipRegister::pointer);
    }
};

/// An error names `path` and the line.
Result<ChipDescription> parseChipDescription(const QString &text, const QString &path);

} // namespace pinbench
