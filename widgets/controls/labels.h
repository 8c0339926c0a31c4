#pragma once

#include <QLabel>

namespace pinbench {

// Text from boards and users is never rich text. Labels and tool tips are made only by these.
QLabel *plainLabel(const QString &text = QString());
QLabel *wrappedLabel(const QString &text = QString());
/// Wrapped, and quieter than normal text.
QLabel *hintLabel(const QString &text = QString());
/// Wide enough that the fields of neighbouring forms line up.
QLabel *formLabel(const QString &text);
QLabel *headingLabel(const QString &text, double scale = 1);
QString plainToolTip(const QString &text);

} // namespace pinbench
