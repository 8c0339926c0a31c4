#include "app/gui/sidebar/sidebar_delegate.h"

#include "app/gui/sidebar/sidebar_rows.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace pinbench {

QRect SidebarDelegate::buttonRect(const QRect &row)
{
    return {row.right() - 56, row.center().y() - 11, 50, 24};
}

QSize SidebarDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    const SidebarEntry entry = m_rows.entryAt(index.row());
    const bool oneLine = std::holds_alternative<SidebarHeading>(entry) ||
                         std::holds_alternative<CabinetPage>(entry) ||
                         std::holds_alternative<MoreSignals>(entry);
    return {0, option.fontMetrics.height() * (oneLine ? 1 : 2) + 12};
}

void SidebarDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                            const QModelIndex &index) const
{
    const SidebarLook look = m_rows.lookOf(m_rows.entryAt(index.row()));
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    const QPalette palette = QApplication::palette();
    const QColor text = palette.color(selected ? QPalette::HighlightedText : QPalette::Text);
    const QColor muted = selected ? text : toneColor(Tone::Muted, palette);
    painter->save();
    const auto restore = qScopeGuard([painter] { painter->restore(); });
    if (!index.flags().testFlag(Qt::ItemIsSelectable)) {
        painter->setFont(scaledFont(option.font, 0.85, true));
        painter->setPen(muted);
        return paintLine(*painter, option.rect.adjusted(8, 8, 0, 0), look.title);
    }

    if (selected)
        painter->fillRect(option.rect, palette.color(QPalette::Highlight));
    look.icon.paint(painter, {option.rect.left() + 8, option.rect.center().y() - 8, 18, 18}, Qt::AlignCenter,
                    selected ? QIcon::Selected : QIcon::Normal);
    QRect area = option.rect.adjusted(34, 5, -6, -5);
    if (!look.button.isEmpty()) {
        QStyleOptionButton button;
        button.rect = buttonRect(option.rect);
        button.text = look.button;
        button.state = QStyle::State_Enabled | QStyle::State_Raised;
        QApplication::style()->drawControl(QStyle::CE_PushButton, &button, painter);
        area.setRight(button.rect.left() - 4);
    }
    const QColor badgeColor = selected ? text : QColor();
    if (!look.detail.isEmpty()) {
        QRect second = area.adjusted(0, area.height() / 2, 0, 0);
        area.setBottom(second.top() - 1);
        if (look.simulated)
            second = paintBadges(*painter, second, {simulatedBadge()}, badgeColor);
        painter->setPen(muted);
        painter->setFont(scaledFont(option.font, 0.92));
        paintLine(*painter, second, look.detail);
    }
    painter->setFont(option.font);
    area = paintBadges(*painter, area, look.badges, badgeColor);
    painter->setPen(text);
    painter->setFont(scaledFont(option.font, 1, true));
    paintLine(*painter, area, look.title);
}

bool SidebarDelegate::editorEvent(QEvent *event, QAbstractItemModel * /*model*/,
                                  const QStyleOptionViewItem &option, const QModelIndex &index)
{
    if (event->type() != QEvent::MouseButtonRelease ||
        m_rows.lookOf(m_rows.entryAt(index.row())).button.isEmpty() ||
        !buttonRect(option.rect).contains(static_cast<QMouseEvent *>(event)->pos()))
        return false;
    emit buttonClicked(index.row());
    return true;
}

} // namespace pinbench
