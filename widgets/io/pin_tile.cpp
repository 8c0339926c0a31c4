#include "widgets/io/pin_tile.h"

#include "protocols/base/clock.h"
#include "protocols/base/text.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/scrolling.h"
#include "widgets/controls/theme.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QShortcut>

namespace pinbench {
namespace {

constexpr int tilePadding = 5;
constexpr int flashMilliseconds = 900;

} // namespace

PinTile::PinTile(const Channel &pin, Size size, QWidget *parent)
    : QAbstractButton(parent), m_pin(pin), m_size(size)
{
    setObjectName(pin.name);
    setCheckable(true);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_flash.setStartValue(0.5F);
    m_flash.setEndValue(0.0F);
    m_flash.setDuration(flashMilliseconds);
    connect(&m_flash, &QVariantAnimation::valueChanged, this, qOverload<>(&QWidget::update));
    describe();
}

void PinTile::setState(const State &state)
{
    if (state == m_state)
        return;
    if (isVisible() && m_state.level && state.level && m_state.level != state.level) {
        m_flash.stop();
        m_flash.start();
    }
    m_state = state;
    setChecked(state.level.value_or(false));
    describe();
    update();
}

void PinTile::describe()
{
    QString direction = tr("direction unknown");
    if (m_state.direction != PinDirection::Unknown)
        direction = m_state.direction == PinDirection::Output ? tr("output") : tr("input");
    QStringList facts{direction,
                      m_state.level ? QString::number(*m_state.level ? 1 : 0) : tr("level unknown")};
    if (m_state.freshness == Freshness::Stale)
        facts.append(tr("stale"));
    if (m_state.presetHigh)
        facts.append(tr("preset high"));

    setAccessibleName(m_state.label.isEmpty() ? m_pin.name : m_pin.name + u' ' + m_state.label);
    setAccessibleDescription(facts.join(u", "_s));
    QStringList tip{accessibleName(), accessibleDescription(), m_pin.connector, m_pin.help, m_state.note};
    if (m_state.lastChange)
        tip.append(tr("Last change at %1").arg(wallTimeAt(*m_state.lastChange).toString(u"HH:mm:ss")));
    setToolTip(plainToolTip(joined(tip, u"\n"_s)));
}

QSize PinTile::sizeHint() const
{
    const int unit = fontMetrics().height();
    return m_size == Size::Normal ? QSize(unit * 7, unit * 9 / 2 + tilePadding)
                                  : QSize(unit * 4 - 4, unit * 7 / 2 + tilePadding);
}

QRect PinTile::line(int index) const
{
    const QRect inner = rect().adjusted(tilePadding + 1, tilePadding - 1, -tilePadding - 1, 1 - tilePadding);
    const int text = fontMetrics().height();
    if (index == 1)
        return inner.adjusted(0, text, 0, -text);
    return {inner.left(), index == 0 ? inner.top() : inner.bottom() - text + 1, inner.width(), text};
}

QRect PinTile::switchRect() const
{
    const int height =
        m_size == Size::Normal ? fontMetrics().height() * 3 / 2 + 1 : fontMetrics().height() + 2;
    QRect area(0, 0, std::min(line(1).width(), height * 3), height);
    area.moveCenter(line(1).center());
    return area;
}

QRect PinTile::directionRect() const
{
    QRect area = line(0);
    area.setLeft(area.right() - fontMetrics().horizontalAdvance(directionText()) - 4);
    return m_size == Size::Normal ? area : QRect();
}

QString PinTile::directionText() const
{
    QString text = u"?"_s;
    if (m_state.direction != PinDirection::Unknown)
        text = m_state.direction == PinDirection::Output ? tr("out") : tr("in");
    if (m_state.presetHigh)
        text += u'↑';
    return m_state.configurable ? text + u" ▾"_s : text;
}

QColor PinTile::levelColor() const
{
    return toneColor(m_state.freshness == Freshness::Stale ? Tone::Muted : Tone::Good, palette());
}

void PinTile::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool stale = m_state.freshness == Freshness::Stale;
    const QColor muted = toneColor(Tone::Muted, palette());
    const QRectF frame = QRectF(rect()).adjusted(1, 1, -1, -1);

    const float flash = isFlashing() ? m_flash.currentValue().toFloat() : 0;
    painter.setBrush(
        blend(palette().color(stale ? QPalette::Window : QPalette::Base), QColor(255, 196, 0), flash));
    QPen border(stale ? muted : borderColor(palette()), 1, stale ? Qt::DashLine : Qt::SolidLine);
    if (hasFocus())
        border = QPen(palette().color(QPalette::Highlight), 2, border.style());
    painter.setPen(border);
    painter.drawRoundedRect(frame, 5, 5);

    painter.setPen(muted);
    painter.drawText(directionRect(), Qt::AlignRight | Qt::AlignVCenter, directionText());
    QString label = m_state.label;
    if (m_state.freshness == Freshness::Pending || (stale && label.isEmpty()))
        label = stale ? tr("stale") : tr("sending…");
    else if (!stale)
        painter.setPen(palette().color(QPalette::Text));
    painter.drawText(line(2), Qt::AlignCenter,
                     fontMetrics().elidedText(label, Qt::ElideRight, line(2).width()));

    painter.setFont(scaledFont(font(), 1, true));
    painter.setPen(stale ? muted : palette().color(QPalette::Text));
    painter.drawText(line(0).adjusted(m_size == Size::Normal ? 0 : -4, 0, 4, 0),
                     m_size == Size::Normal ? Qt::AlignLeft : Qt::AlignHCenter, m_pin.name);
    if (m_state.direction == PinDirection::Input)
        paintLamp(painter);
    else
        paintSwitch(painter);
}

void PinTile::paintSwitch(QPainter &painter) const
{
    const QRectF track = QRectF(switchRect()).adjusted(0.5, 0.5, -0.5, -0.5);
    const bool on = m_state.level.value_or(false);
    const QColor muted = toneColor(Tone::Muted, palette());
    const QColor base = palette().color(QPalette::Base);
    if (m_state.freshness == Freshness::Pending)
        painter.setPen(QPen(toneColor(Tone::Warning, palette()), 2, Qt::DotLine));
    else
        painter.setPen(on ? levelColor() : muted);
    painter.setBrush(on ? levelColor() : blend(base, muted, isDown() ? 0.3F : 0.12F));
    painter.drawRoundedRect(track, track.height() / 2, track.height() / 2);

    const double knob = track.height() - 6;
    painter.setPen(Qt::NoPen);
    painter.setBrush(on ? base : muted);
    if (m_state.level)
        painter.drawEllipse(
            QRectF(on ? track.right() - 3 - knob : track.left() + 3, track.top() + 3, knob, knob));

    QString word = u"?"_s;
    if (m_state.level)
        word = on ? tr("ON") : tr("off");
    painter.setFont(scaledFont(font(), m_size == Size::Normal ? 1 : 0.85, on));
    painter.setPen(on ? base : palette().color(QPalette::Text));
    painter.drawText(on ? track.adjusted(3, 0, -knob - 3, 0) : track.adjusted(knob + 3, 0, -3, 0),
                     Qt::AlignCenter, word);
}

void PinTile::paintLamp(QPainter &painter) const
{
    const QRectF area = switchRect();
    const bool on = m_state.level.value_or(false);
    const double size = area.height() - 3;
    painter.drawText(area.adjusted(area.width() / 2 + 6, 0, 0, 0), Qt::AlignLeft | Qt::AlignVCenter,
                     m_state.level ? QString::number(on ? 1 : 0) : u"?"_s);
    painter.setPen(QPen(on ? levelColor() : toneColor(Tone::Muted, palette()), 1.5));
    painter.setBrush(on ? QBrush(levelColor()) : QBrush(Qt::NoBrush));
    painter.drawEllipse(QRectF(area.center().x() - size + 1, area.top() + 1.5, size, size));
}

bool PinTile::hitButton(const QPoint &position) const
{
    return m_state.switchable && switchRect().contains(position);
}

void PinTile::mousePressEvent(QMouseEvent *event)
{
    if (event->button() == Qt::LeftButton && directionRect().adjusted(-4, -4, 4, 2).contains(event->pos()))
        emit menuRequested();
    else
        QAbstractButton::mousePressEvent(event);
}

void PinTile::mouseDoubleClickEvent(QMouseEvent *event)
{
    if (line(2).contains(event->pos()))
        editLabel();
    else
        mousePressEvent(event);
}

void PinTile::contextMenuEvent(QContextMenuEvent * /*event*/)
{
    emit menuRequested();
}

void PinTile::keyPressEvent(QKeyEvent *event)
{
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        emit arrowPressed({event->key() == Qt::Key_Left ? -1 : 1, 0});
        break;
    case Qt::Key_Up:
    case Qt::Key_Down:
        emit arrowPressed({0, event->key() == Qt::Key_Up ? -1 : 1});
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        emit menuRequested();
        break;
    case Qt::Key_F2:
        editLabel();
        break;
    default:
        if (event->key() != Qt::Key_Space || m_state.switchable)
            QAbstractButton::keyPressEvent(event);
    }
}

void PinTile::editLabel()
{
    // Not a child of the tile, which would take the Enter that ends the edit for a request for its menu.
    auto *edit = new QLineEdit(m_state.label, parentWidget());
    edit->setAccessibleName(tr("Label of %1").arg(m_pin.name));
    edit->setGeometry(line(2).adjusted(-4, -4, 4, 3).translated(pos()));
    edit->selectAll();
    edit->show();
    scrollIntoView(*this);
    edit->setFocus();
    const auto finish = [this, edit] {
        edit->disconnect(this);
        if (edit->hasFocus())
            setFocus();
        edit->hide();
        edit->deleteLater();
    };
    edit->setModified(true);
    connect(edit, &QLineEdit::editingFinished, this, [this, edit, finish] {
        emit labelEdited(edit->text().trimmed());
        finish();
    });
    connect(new QShortcut(Qt::Key_Escape, edit), &QShortcut::activated, this, finish);
}

} // namespace pinbench
