#include "widgets/controls/theme.h"

#include <QApplication>
#include <QFontDatabase>

#include <array>
#include <cmath>

namespace pinbench {

bool isDark(const QPalette &palette)
{
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

QColor blend(const QColor &from, const QColor &to, float amount)
{
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), amount),
                            std::lerp(from.greenF(), to.greenF(), amount),
                            std::lerp(from.blueF(), to.blueF(), amount));
}

QColor toneColor(Tone tone, const QPalette &palette)
{
    const bool dark = isDark(palette);
    switch (tone) {
    case Tone::Info:
        return QColor::fromHsl(208, 200, dark ? 170 : 100);
    case Tone::Good:
        return QColor::fromHsl(140, dark ? 130 : 190, dark ? 140 : 70);
    case Tone::Warning:
        return QColor::fromHsl(36, 240, dark ? 150 : 85);
    case Tone::Bad:
        return QColor::fromHsl(3, 190, dark ? 175 : 110);
    case Tone::Muted:
        break;
    }
    return blend(palette.color(QPalette::Active, QPalette::WindowText), palette.color(QPalette::Window),
                 0.38F);
}

QColor traceColor(qsizetype index, const QPalette &palette)
{
    constexpr std::array hues{210, 25, 135, 330, 265, 180, 50, 0};
    const auto count = std::ssize(hues);
    const int paler = (index / count) % 2 == 0 ? 0 : 40;
    return QColor::fromHsl(hues[index % count], 190, (isDark(palette) ? 155 : 105) + paler);
}

QColor borderColor(const QPalette &palette)
{
    return blend(palette.color(QPalette::Window), palette.color(QPalette::Active, QPalette::WindowText),
                 0.2F);
}

QPalette readablePalette(QPalette palette)
{
    const QColor muted = blend(toneColor(Tone::Muted, palette), palette.color(QPalette::Window), 0.15F);
    for (const QPalette::ColorRole role : {QPalette::Text, QPalette::ButtonText, QPalette::WindowText})
        palette.setColor(QPalette::Disabled, role, muted);
    return palette;
}

QFont fixedFont()
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(QApplication::font().pointSizeF());
    return font;
}

QFont scaledFont(QFont font, double factor, bool bold)
{
    font.setPointSizeF(font.pointSizeF() * factor);
    font.setBold(bold);
    return font;
}

} // namespace pinbench
