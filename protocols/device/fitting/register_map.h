#pragma once

#include "protocols/device/fitting/register_field.h"

#include <QMap>

namespace pinbench {

enum class RegisterArea { Coil, Discrete, Input, Holding };
/// In that order.
QStringList areaKeys();

constexpr bool holdsBits(RegisterArea area)
{
    return area == RegisterArea::Coil || area == RegisterArea::Discrete;
}

/// Bits, or registers of 16 bits.
struct RegisterRange {
    RegisterArea area = RegisterArea::Holding;
    int address = 0; ///< As on the wire, from 0.
    int count = 1;

    [[nodiscard]] int end() const { return address + count; }
    /// "holding 100 to 101"
    [[nodiscard]] QString toString() const;
    bool operator==(const RegisterRange &other) const = default;
};

constexpr int registerAddresses = 0x10000;
/// 40101 for holding register 100, as manuals count.
QString referenceOf(RegisterArea area, int address);

/// A row of a map, by column name. Numbers have a decimal point.
using MapCells = QMap<QString, QString>;

struct MappedChannel {
    QString name;
    RegisterRange place;
    RegisterField field; ///< Not for a bit.
    Range range;
    bool writable = false;
    MapCells cells; ///< What it was made from, in the spelling of docs/files.md.

    bool operator==(const MappedChannel &other) const = default;
};

using RegisterMap = QList<MappedChannel>;

/// channel, area, address, type, order, scale, offset, unit, access, min, max
QStringList mapColumns();
/// Appends a row, unless it is wrong in itself or beside those before it.
Result<void> addToMap(RegisterMap &map, MapCells cells, const Notation &notation = {.locale = QLocale::c()});

} // namespace pinbench
