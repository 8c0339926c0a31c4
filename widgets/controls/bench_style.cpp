#include "widgets/controls/bench_style.h"

#include "protocols/base/text.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/theme.h"

#include <QCommandLinkButton>
#include <QPainter>
#include <QStyleOption>

namespace pinbench {
namespace {

void drawOutline(QPainter &painter, const QRect &rect, const QColor &color)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(color);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(rect).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
    painter.restore();
}

} // namespace

void BenchStyle::drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                               const QWidget *widget) const
{
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    const bool box = element == PE_IndicatorCheckBox;
    if (!(box || element == PE_FrameLineEdit) || !isDark(option->palette))
        return;
    if (option->state.testFlag(State_HasFocus))
        return drawOutline(*painter, option->rect, toneColor(Tone::Info, option->palette));
    const float strength = !option->state.testFlag(State_Enabled) ? 0.12F : box ? 0.5F : 0.28F;
    drawOutline(*painter, option->rect, blend(option->palette.color(QPalette::Window), Qt::white, strength));
}

void BenchStyle::drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                             const QWidget *widget) const
{
    QProxyStyle::drawControl(element, option, painter, widget);
    // A command link shows neither that it is a button nor that it has the focus.
    if (element == CE_PushButton && qobject_cast<const QCommandLinkButton *>(widget) != nullptr)
        drawOutline(*painter, option->rect,
                    widget->hasFocus() ? toneColor(Tone::Info, option->palette)
                                       : borderColor(option->palette));
}

int BenchStyle::styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                          QStyleHintReturn *data) const
{
    return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0
                                                       : QProxyStyle::styleHint(hint, option, widget, data);
}

QIcon BenchStyle::standardIcon(StandardPixmap icon, const QStyleOption *option, const QWidget *widget) const
{
    switch (icon) {
    case SP_TitleBarCloseButton:
    case SP_DockWidgetCloseButton:
    case SP_LineEditClearButton:
        return themedIcon(u"close"_s);
    case SP_TitleBarNormalButton:
        return themedIcon(u"popout"_s);
    case SP_CommandLink:
    case SP_ToolBarHorizontalExtensionButton:
        return themedIcon(u"more"_s);
    default:
        return QProxyStyle::standardIcon(icon, option, widget);
    }
}

} // namespace pinbench
