#include "widgets/controls/message_area.h"

#include <QEvent>
#include <QVBoxLayout>

namespace pinbench {

namespace {

constexpr int areaMargin = 6;
constexpr int barSpacing = 3;

} // namespace

MessageArea::MessageArea(QWidget &page)
    : QWidget(&page), m_stack(new QWidget(&page)), m_bars(new QVBoxLayout(m_stack))
{
    setFixedHeight(fontMetrics().height() + 14);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    m_bars->setContentsMargins({});
    m_bars->setSpacing(barSpacing);
    m_bars->setSizeConstraint(QLayout::SetNoConstraint);
    m_stack->resize(0, 0);
    m_stack->installEventFilter(this);
    page.installEventFilter(this);
}

void MessageArea::add(QWidget *bar, QWidget *owner)
{
    if (owner != nullptr) {
        auto *holder = new QWidget;
        (new QVBoxLayout(holder))->addWidget(bar);
        holder->layout()->setContentsMargins({});
        m_owned.insert(owner, holder);
        owner->installEventFilter(this);
        connect(owner, &QObject::destroyed, holder, &QWidget::hide);
        connect(owner, &QObject::destroyed, holder, &QObject::deleteLater);
        connect(owner, &QObject::destroyed, this, [this, owner] { m_owned.remove(owner); });
        holder->setHidden(!owner->isVisible());
        bar = holder;
    }
    m_bars->insertWidget(0, bar);
}

bool MessageArea::eventFilter(QObject *watched, QEvent *event)
{
    const QEvent::Type type = event->type();
    if (type != QEvent::Show && type != QEvent::Hide && type != QEvent::Resize &&
        type != QEvent::LayoutRequest)
        return false;
    if (type == QEvent::Show || type == QEvent::Hide) {
        const QList<QWidget *> holders = m_owned.values(watched);
        for (QWidget *holder : holders)
            holder->setVisible(type == QEvent::Show);
    }
    if (watched == m_stack ? type == QEvent::LayoutRequest : watched == parent() && type != QEvent::Hide)
        placeAll();
    return false;
}

void MessageArea::placeAll() const
{
    // From the innermost page that is shown outwards.
    QList<MessageArea *> areas = window()->findChildren<MessageArea *>();
    areas.removeIf([this](const MessageArea *area) {
        return area != this && (!area->parentWidget()->isVisible() || area->window() != window());
    });
    std::stable_partition(areas.begin(), areas.end(),
                          [](const MessageArea *area) { return area->height() > 0; });
    int taken = 0;
    for (const MessageArea *area : std::as_const(areas)) {
        // The messages of a page that is hidden must not lift those that are shown.
        const int height = area->place(taken);
        taken += area->parentWidget()->isVisible() ? height : 0;
    }
}

int MessageArea::place(int taken) const
{
    const QRect page = parentWidget()->rect().adjusted(areaMargin + 3, 0, -areaMargin - 3, -areaMargin);
    const int needed =
        m_bars->hasHeightForWidth() ? m_bars->heightForWidth(page.width()) : m_bars->sizeHint().height();
    // The holder of an empty bar has no height, but adds its spacing.
    bool hasMessage = false;
    for (int index = 0; index < m_bars->count(); ++index)
        hasMessage = hasMessage || m_bars->itemAt(index)->sizeHint().height() > 0;
    const int shown = hasMessage ? needed : 0;
    m_stack->setGeometry(page.left(), page.bottom() - taken - shown + 1, page.width(), shown);
    m_stack->raise();
    return shown > 0 ? shown + barSpacing : 0;
}

} // namespace pinbench
