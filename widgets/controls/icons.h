#pragma once

#include "widgets/controls/theme.h"

#include <QIcon>
#include <QToolButton>
#include <optional>

namespace pinbench {

/// One of resources/icons, drawn in the text colour, or in a tone.
QIcon themedIcon(const QString &name, std::optional<Tone> tone = std::nullopt);
QIcon toneIcon(Tone tone);
QToolButton *toolButton(const QString &icon, const QString &text);

} // namespace pinbench
