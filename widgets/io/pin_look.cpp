#include "widgets/io/pin_look.h"

#include "protocols/base/text.h"
#include "protocols/device/device.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/theme.h"

#include <QPainter>

namespace pinbench {

namespace {

QColor levelColor(const PinLook &look, const QPalette &palette)
{
    return toneColor(look.freshness == Freshness::Stale ? Tone::Muted : Tone::Good, palette);
}

void paintLamp(const PinLook &look, QPainter &painter, const QRectF &area, const QPalette &palette)
{
    const bool on = look.level.value_or(false);
    const double size = area.height() - 4;
    painter.setFont(scaledFont(painter.font(), 1, true));
    painter.setPen(look.freshness == Freshness::Stale ? toneColor(Tone::Muted, palette)
                                                      : palette.color(QPalette::Text));
    painter.drawText(area.adjusted(area.width() / 2 + 4, 0, 0, 0), Qt::AlignLeft | Qt::AlignVCenter,
                     look.level ? QString::number(on ? 1 : 0) : u"?"_s);
    painter.setPen(QPen(on ? levelColor(look, palette) : toneColor(Tone::Muted, palette), 1.5));
    painter.setBrush(on ? QBrush(levelColor(look, palette)) : QBrush(Qt::NoBrush));
    painter.drawEllipse(QRectF(area.center().x() - size - 1, area.top() + 2, size, size));
}

void paintSwitch(const PinLook &look, QPainter &painter, const QRectF &track, const QPalette &palette,
                 bool pressed)
{
    const bool on = look.level.value_or(false);
    // One that cannot be worked is an outline.
    const bool filled = on && look.switchable;
    const QColor muted = toneColor(Tone::Muted, palette);
    const QColor base = palette.color(QPalette::Base);
    const QColor color = on ? levelColor(look, palette) : muted;
    painter.setPen(look.freshness == Freshness::Pending
                       ? QPen(toneColor(Tone::Warning, palette), 2, Qt::DotLine)
                       : QPen(color, 1, look.switchable ? Qt::SolidLine : Qt::DashLine));
    painter.setBrush(filled ? color : look.switchable ? blend(base, muted, pressed ? 0.3F : 0.12F) : base);
    const double radius = look.momentary ? 3 : track.height() / 2;
    painter.drawRoundedRect(track, radius, radius);

    const double size = look.momentary && !look.locked ? 0 : track.height() - 6;
    const QRectF knob(on ? track.right() - 3 - size : track.left() + 3, track.top() + 3, size, size);
    painter.setPen(Qt::NoPen);
    painter.setBrush(filled ? base : look.switchable ? muted : blend(base, color, 0.4F));
    if (look.locked)
        themedIcon(u"locked"_s, Tone::Muted).paint(&painter, knob.adjusted(0, -1, 2, 1).toRect());
    else if (look.level)
        painter.drawEllipse(knob);

    const QString word = !look.level ? u"?"_s : on ? Tr::tr("ON") : Tr::tr("off");
    painter.setFont(scaledFont(painter.font(), track.width() < 56 ? 0.85 : 1, on));
    painter.setPen(filled ? base : look.switchable ? palette.color(QPalette::Text) : color);
    painter.drawText(on ? track.adjusted(3, 0, -size - 3, 0) : track.adjusted(size + 3, 0, -3, 0),
                     Qt::AlignCenter, word);
}

} // namespace

PinLook PinLook::of(const Device &device, const QString &pin)
{
    const Reading reading = device.reading(pin);
    PinLook look{.freshness = reading.freshness,
                 .direction = device.readings().direction(pin),
                 .locked = device.isLocked(),
                 .pwm = reading.overruled,
                 .momentary = device.labels().signalOn(pin).momentary};
    if (reading.value && !look.pwm)
        look.level = reading.value->integer() != 0;
    if (device.reading(directionSetting(pin)).freshness == Freshness::Pending)
        look.freshness = Freshness::Pending;
    look.switchable = look.direction != PinDirection::Input && !look.pwm &&
                      device.readings().isWritable(pin) && device.accepts(Effect::Write);
    return look;
}

QString PinLook::spoken() const
{
    const QString way = direction == PinDirection::Unknown  ? Tr::tr("direction unknown")
                        : direction == PinDirection::Output ? Tr::tr("output")
                                                            : Tr::tr("input");
    const QString state = pwm ? u"PWM"_s : level ? QString::number(*level ? 1 : 0) : Tr::tr("level unknown");
    return joined({way, state, freshness == Freshness::Stale ? Tr::tr("stale") : QString(),
                   locked && direction != PinDirection::Input ? Tr::tr("locked") : QString(),
                   momentary ? Tr::tr("on while held") : QString()},
                  u", "_s);
}

void PinLook::paint(QPainter &painter, const QRect &area, const QPalette &palette, bool pressed) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (pwm) {
        painter.setFont(scaledFont(painter.font(), 1, true));
        painter.setPen(toneColor(freshness == Freshness::Stale ? Tone::Muted : Tone::Info, palette));
        painter.drawText(area, Qt::AlignCenter, u"PWM"_s);
    } else if (direction == PinDirection::Input) {
        paintLamp(*this, painter, area, palette);
    } else {
        paintSwitch(*this, painter, QRectF(area).adjusted(0.5, 0.5, -0.5, -0.5), palette, pressed);
    }
    painter.restore();
}

} // namespace pinbench
