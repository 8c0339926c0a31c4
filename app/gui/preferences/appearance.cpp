#include "app/gui/preferences/appearance.h"

#include "protocols/base/text.h"
#include "widgets/controls/bench_style.h"
#include "widgets/controls/theme.h"

#include <QApplication>
#include <QOperatingSystemVersion>
#include <QStyle>
#include <QToolTip>
#include <QWidget>

namespace pinbench {
namespace {

QPalette ownPalette(bool dark)
{
    const QColor window = dark ? QColor(0x30, 0x33, 0x37) : QColor(0xEF, 0xEF, 0xEF);
    const QColor base = dark ? QColor(0x22, 0x24, 0x27) : QColor(Qt::white);
    const QColor text = dark ? QColor(0xE8, 0xE9, 0xEB) : QColor(Qt::black);
    QPalette palette(dark ? QColor(0x38, 0x3C, 0x41) : window, window);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText})
        palette.setColor(role, text);
    for (const QPalette::ColorRole role : {QPalette::Base, QPalette::ToolTipBase})
        palette.setColor(role, base);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::AlternateBase, blend(base, text, 0.035F));
    palette.setColor(QPalette::PlaceholderText, blend(base, text, 0.52F));
    palette.setColor(QPalette::Highlight, QColor(0x2A, 0x74, 0xB0));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, toneColor(Tone::Info, palette));
    return palette;
}

std::optional<Appearance> appliedAppearance;

class ThemeWatch : public QObject
{
public:
    using QObject::QObject;

    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() == QEvent::ThemeChange && appliedAppearance == Appearance::System)
            QMetaObject::invokeMethod(
                this, [] { applyAppearance(*appliedAppearance); }, Qt::QueuedConnection);
        return false;
    }
};

} // namespace

void followSystemColours(QWidget &window)
{
    window.installEventFilter(new ThemeWatch(&window));
}

void applyAppearance(Appearance appearance)
{
    static const QString systemStyle = QApplication::style()->name();
    // Native styles do not all follow a palette, and the Windows package has none.
    const bool native = appearance == Appearance::System &&
                        QOperatingSystemVersion::currentType() != QOperatingSystemVersion::Windows;
    const QString style = native ? systemStyle : u"fusion"_s;
    if (const auto *own = qobject_cast<BenchStyle *>(QApplication::style());
        own == nullptr || own->baseStyle()->name() != style)
        QApplication::setStyle(new BenchStyle(style));
    // An empty palette uncovers the system's present one.
    if (std::exchange(appliedAppearance, appearance))
        QApplication::setPalette(QPalette());
    QPalette palette =
        readablePalette(appearance == Appearance::System ? QApplication::palette()
                                                         : ownPalette(appearance == Appearance::Dark));
    // Otherwise the colour roles that the palette only inherits would stay as in the last appearance.
    palette.setResolveMask(~QPalette::ResolveMask());
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace pinbench
