#pragma once

#include "protocols/i2c/i2c_bus.h"

// The syntax of i2ctransfer, from Linux's i2c-tools. Numbers are decimal, 0x hexadecimal or 0 octal.

namespace pinbench {

/// Seven bits. One that is too large gets a hint at the 8-bit form.
Result<quint8> parseI2cAddress(const QString &text);

/// The same for a field that is labelled as hexadecimal, where 0x may be left out.
Result<quint8> parseHexI2cAddress(const QString &text);

/// "w1@0x50 0x00 r8". A data byte may end in =, + or - to fill the rest of its message.
/// Refuses a sequence that is not one I2cTransfer.
Result<I2cTransfer> parseI2cCommand(const QString &text);
QString formatI2cCommand(const I2cTransfer &transfer);
/// A line each: decimal, signed, 16 bits in both orders, bits and text. Only its beginning, if it is long.
QStringList readingsOfReply(const QByteArray &bytes);
/// "0x12 0x34"
QString formatI2cBytes(const QByteArray &bytes);

} // namespace pinbench
