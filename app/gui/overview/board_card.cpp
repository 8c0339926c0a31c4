#include "app/gui/overview/board_card.h"

#include "app/bench/workshop/workshop.h"
#include "app/gui/overview/concerns.h"
#include "protocols/base/text.h"
#include "protocols/device/device.h"
#include "protocols/device/signal_value.h"
#include "widgets/board/board_header.h"
#include "widgets/controls/icons.h"

#include <QPainter>

namespace pinbench {

namespace {

constexpr int cardPadding = 11;
constexpr int cardValueLines = 3;
constexpr int cardConcernLines = 2;
constexpr int cardPinLines = 2;

QString whereLine(const Device &device)
{
    return dotted({device.known() ? device.known()->identity.model : device.address().type->name,
                   device.address().hostAndPort()});
}

QString stateLine(const Device &device)
{
    return dotted(
        {stateText(device.state()), device.known() ? device.known()->identity.macOrSerial() : QString()});
}

/// A square for an output and a dot for an input, filled while it is on.
void paintPinMiniature(QPainter &painter, const QRect &area, const QPalette &palette, const Device &device)
{
    const QColor on = toneColor(device.isOnline() ? Tone::Good : Tone::Muted, palette);
    const int pitch = std::min(area.height() / cardPinLines - 3, (area.width() - 12) / 24);
    QPoint next = area.topLeft() + QPoint(0, 3);
    for (const Port &port : device.description().ports) {
        if (next.x() + pitch * (port.pins.size() - port.pins.count(QString())) > area.right() + 3)
            next = {area.left(), next.y() + pitch + 3};
        if (next.y() + pitch > area.bottom() + 3)
            return;
        for (const QString &pin : port.pins) {
            if (pin.isEmpty())
                continue;
            const bool high = device.reading(pin).value == Value(1.0);
            painter.setPen(high ? on
                                : blend(palette.color(QPalette::Base), palette.color(QPalette::Text), 0.35F));
            painter.setBrush(high ? QBrush(on) : QBrush(Qt::NoBrush));
            const QRectF place(next.x() + 0.5, next.y() + 0.5, pitch - 3, pitch - 3);
            if (device.readings().direction(port, pin) == PinDirection::Input)
                painter.drawEllipse(place);
            else
                painter.drawRect(place);
            next.rx() += pitch;
        }
        next.rx() += 6;
    }
}

/// Those with names come first.
QStringList channelsForCard(const Device &device)
{
    QStringList named;
    QStringList others;
    for (const Channel &channel : device.description().channels) {
        if (channel.kind != ChannelKind::Pin)
            (device.labels().hasSignalOn(channel.name) ? named : others).append(channel.name);
    }
    return (named + others).mid(0, cardValueLines);
}

} // namespace

QSize boardCardSize(const QFontMetrics &metrics)
{
    constexpr int lines = 3 + cardPinLines + cardValueLines + cardConcernLines;
    return {metrics.horizontalAdvance(u'0') * 40, lines * (metrics.height() + 2) + 2 * cardPadding + 14};
}

void paintBoardCard(QPainter &painter, const QRect &area, const QPalette &palette, Workshop &workshop,
                    const Device &device, bool current)
{
    const QList<Concern> concerns = concernsOf(workshop, device);
    const Tone tone = toneOf(device, concerns);
    const QColor muted = toneColor(Tone::Muted, palette);
    const QFont font = painter.font();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(current                                      ? QPen(palette.color(QPalette::Highlight), 2)
                   : tone == Tone::Bad || tone == Tone::Warning ? QPen(toneColor(tone, palette))
                                                                : QPen(borderColor(palette)));
    painter.setBrush(palette.color(QPalette::Base));
    painter.drawRoundedRect(QRectF(area).adjusted(1.5, 1.5, -7.5, -7.5), 6, 6);

    const int pitch = painter.fontMetrics().height() + 2;
    QRect line(area.left() + cardPadding, area.top() + cardPadding, area.width() - 2 * cardPadding - 6,
               pitch);
    const auto take = [&line, pitch](int lines) {
        const QRect taken(line.topLeft(), QSize(line.width(), lines * pitch));
        line.translate(0, lines * pitch);
        return taken;
    };
    QRect title = take(1);
    line.translate(0, 3);
    toneIcon(tone).paint(&painter, {title.left(), title.center().y() - 8, 18, 18});
    title =
        paintBadges(painter, title.adjusted(24, 0, 0, 0),
                    (device.isSimulated() ? QList{simulatedBadge()} : QList<Badge>()) + badgesOf(concerns));
    painter.setFont(scaledFont(font, 1.15, true));
    painter.setPen(palette.color(QPalette::Text));
    paintLine(painter, title.adjusted(0, -2, 0, 2), device.displayName());
    painter.setFont(font);
    painter.setPen(muted);
    paintLine(painter, take(1), whereLine(device));
    paintLine(painter, take(1), stateLine(device));
    paintPinMiniature(painter, take(cardPinLines), palette, device);

    QRect row = take(cardValueLines);
    row.setHeight(pitch);
    const QStringList channels = channelsForCard(device);
    for (const QString &channel : channels) {
        const SignalValue value = signalValue(device, channel);
        const QString caption = device.labels().signalOn(channel).caption();
        painter.setPen(device.isOnline() ? palette.color(QPalette::Text) : muted);
        painter.setFont(scaledFont(font, 1, true));
        paintLine(painter, row, value.text(), Qt::AlignRight);
        const int used = painter.fontMetrics().horizontalAdvance(value.text()) + 8;
        painter.setFont(font);
        paintLine(painter, row.adjusted(0, 0, -used, 0), caption.isEmpty() ? channel : caption);
        row.translate(0, pitch);
    }

    line.translate(0, 4);
    for (qsizetype index = 0; index < std::min<qsizetype>(concerns.size(), cardConcernLines); ++index) {
        const Concern &concern = concerns.at(index);
        const qsizetype more = index + 1 == cardConcernLines ? concerns.size() - cardConcernLines : 0;
        const QRect place = paintBadges(
            painter, take(1), more > 0 ? QList<Badge>{{u"+%1"_s.arg(more), Tone::Muted}} : QList<Badge>());
        toneIcon(concern.needsAttention() ? concern.tone : Tone::Info)
            .paint(&painter, {place.left(), place.center().y() - 6, 14, 14});
        painter.setPen(toneColor(concern.tone, palette));
        paintLine(painter, place.adjusted(19, 0, 0, 0), concern.text);
    }
}

QStringList boardCardLines(Workshop &workshop, const Device &device)
{
    QStringList lines{dotted({device.displayName(), device.isSimulated() ? Tr::tr("simulated") : QString()}),
                      whereLine(device), stateLine(device)};
    const QList<Concern> concerns = concernsOf(workshop, device);
    for (const Concern &concern : concerns)
        lines.append(concern.text);
    return lines;
}

} // namespace pinbench
