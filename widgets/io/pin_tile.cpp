#include "widgets/io/pin_tile.h"

#include "protocols/base/clock.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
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
constexpr int mostCaptionLines = 4;

} // namespace

PinTile::PinTile(const Channel &pin, QWidget *parent) : QAbstractButton(parent), m_pin(pin)
{
    setObjectName(pin.name);
    setCheckable(true);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Minimum);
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
    if (std::exchange(m_state, state).signal != state.signal)
        updateGeometry();
    setChecked(state.level.value_or(false));
    describe();
    update();
}

void PinTile::setWidth(std::optional<int> width)
{
    if (std::exchange(m_width, width) != width)
        updateGeometry();
}

void PinTile::describe()
{
    setAccessibleName((m_pin.name + u' ' + m_state.signal.caption()).trimmed());
    setAccessibleDescription(
        joined({m_state.spoken(), m_state.presetHigh ? tr("preset high") : QString()}, u", "_s));
    QStringList tip{
        accessibleName(), accessibleDescription(), m_state.signal.terminal, m_pin.connector, m_pin.help,
        m_state.note};
    if (m_state.lastChange)
        tip.append(tr("Last change at %1").arg(wallTimeAt(*m_state.lastChange).toString(u"HH:mm:ss")));
    setToolTip(plainToolTip(joined(tip, u"\n"_s)));
}

QString PinTile::shownCaption() const
{
    return joined({m_state.signal.tag, m_state.signal.label}, u"\n"_s);
}

int PinTile::captionHeight() const
{
    const int text = fontMetrics().lineSpacing();
    if (!m_width)
        return text;
    const QRect room(0, 0, *m_width - 2 * tilePadding - 2, 0);
    // Two lines are kept free, so that typing a label seldom moves the switches below it.
    return std::clamp(fontMetrics().boundingRect(room, Qt::TextWordWrap, shownCaption()).height(), 2 * text,
                      mostCaptionLines * text);
}

QSize PinTile::sizeHint() const
{
    const int unit = fontMetrics().height();
    return {m_width.value_or(unit * 4 - 4),
            unit * (m_width ? 3 : 2) + captionHeight() + (m_width ? 1 : 2) * tilePadding};
}

QRect PinTile::line(int index) const
{
    const QRect inner = rect().adjusted(tilePadding + 1, tilePadding - 1, -tilePadding - 1, 1 - tilePadding);
    const int text = fontMetrics().height();
    const int middle = m_width ? text * 7 / 4 : text + 4;
    if (index == 2)
        return inner.adjusted(0, text + middle, 0, 0);
    return {inner.left(), inner.top() + index * text, inner.width(), index == 0 ? text : middle};
}

QRect PinTile::switchRect() const
{
    const int height = m_width ? fontMetrics().height() * 3 / 2 + 1 : fontMetrics().height() + 2;
    QRect area(0, 0, std::min(line(1).width(), height * 3), height);
    area.moveCenter(line(1).center());
    return area;
}

QRect PinTile::directionRect() const
{
    QRect area = line(0);
    area.setLeft(area.right() - fontMetrics().horizontalAdvance(directionText()) - 4);
    return m_width ? area : QRect();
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
    QString label = shownCaption();
    if (m_state.freshness == Freshness::Pending || (stale && label.isEmpty()))
        label = stale ? tr("stale") : tr("sending…");
    else if (!stale)
        painter.setPen(palette().color(QPalette::Text));
    painter.drawText(line(2), Qt::AlignHCenter | Qt::AlignTop | Qt::TextWordWrap, label);
    m_state.paint(painter, switchRect(), palette(), m_held);
    painter.setFont(scaledFont(font(), 1, true));
    painter.setPen(stale ? muted : palette().color(QPalette::Text));
    const QRect room = line(0).adjusted(m_width ? 0 : -4, 0, 4 - directionRect().width(), 0);
    // The port's heading has what stands before the point.
    const bool fits = painter.fontMetrics().horizontalAdvance(m_pin.name) <= room.width();
    painter.drawText(room, m_width ? Qt::AlignLeft : Qt::AlignHCenter,
                     painter.fontMetrics().elidedText(fits ? m_pin.name : m_pin.name.section(u'.', -1),
                                                      Qt::ElideMiddle, room.width()));
}

void PinTile::press()
{
    if (!m_state.switchable || std::exchange(m_held, true))
        return;
    update();
    emit switchPressed();
}

void PinTile::release(bool clicked)
{
    if (!std::exchange(m_held, false))
        return;
    update();
    emit switchReleased(clicked);
}

bool PinTile::event(QEvent *event)
{
    if (event->type() == QEvent::FocusOut || event->type() == QEvent::Hide ||
        event->type() == QEvent::WindowDeactivate)
        release(false);
    if (event->type() == QEvent::FocusOut || event->type() == QEvent::MouseButtonPress)
        m_justLabelled = false;
    return QAbstractButton::event(event);
}

void PinTile::mousePressEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return;
    if (directionRect().adjusted(-4, -4, 4, 2).contains(event->pos()))
        emit menuRequested();
    else if (switchRect().contains(event->pos()))
        press();
}

void PinTile::mouseReleaseEvent(QMouseEvent *event)
{
    if (event->button() == Qt::LeftButton)
        release(switchRect().contains(event->pos()));
}

void PinTile::keyReleaseEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        release(true);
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
    case Qt::Key_Space:
        if (m_justLabelled)
            editLabel(m_state.signal.label + u' ');
        else if (!event->isAutoRepeat())
            press();
        break;
    default:
        // Typing goes into the label at once, so that a space in it cannot switch.
        if (isTyping(*event))
            editLabel(event->text());
        else
            event->ignore();
    }
}

bool PinTile::eventFilter(QObject *watched, QEvent *event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
    if (key != Qt::Key_Tab && key != Qt::Key_Backtab)
        return false;
    emit static_cast<QLineEdit *>(watched)->editingFinished();
    emit labelLeft(key == Qt::Key_Tab ? 1 : -1);
    return true;
}

void PinTile::editLabel(const QString &typed)
{
    // Not a child of the tile, which would take the Enter that ends the edit for a request for its menu.
    auto *edit = new QLineEdit(typed.isEmpty() ? m_state.signal.label : typed, parentWidget());
    edit->setAccessibleName(tr("Label of %1").arg(m_pin.name));
    QRect place(x(), y() + line(2).top() - 2, std::max(width(), fontMetrics().horizontalAdvance(u'0') * 22),
                edit->sizeHint().height());
    place.moveRight(std::min(place.right(), parentWidget()->width() - 2));
    edit->setGeometry(place);
    edit->installEventFilter(this);
    markAsName(*edit);
    if (typed.isEmpty())
        edit->selectAll();
    edit->show();
    scrollIntoView(*this);
    edit->setFocus();
    const auto finish = [this, edit] {
        edit->disconnect(this);
        if (edit->hasFocus())
            setFocus();
        m_justLabelled = hasFocus();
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
