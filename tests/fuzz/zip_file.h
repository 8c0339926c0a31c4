#pragma once

#include <QByteArray>
#include <QMap>

namespace pinbench::fuzz {

/// A ZIP archive of these parts, by their names.
QByteArray zipOf(const QMap<QByteArray, QByteArray> &parts);
/// With one sheet, of these rows. `shared` and `styles` are what goes inside those two parts.
QByteArray xlsxOf(const QByteArray &rows, const QByteArray &shared = {}, const QByteArray &styles = {});
QByteArray odsOf(const QByteArray &rows);

} // namespace pinbench::fuzz
