#include "app/gui/sidebar/board_list_delegate.h"

#include "protocols/base/text.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"

#include <QApplication>
#include <QListWidgetItem>
#include <QMouseEvent>
#include <QPainter>

namespace pinbench {
namespace {

enum RowRole { DetailRole = Qt::UserRole, TagRole, ButtonRole };

bool isHeading(const QModelIndex &index)
{
    return !index.flags().testFlag(Qt::ItemIsSelectable);
}

} // namespace

void BoardListDelegate::describe(QListWidgetItem &item, const Row &row)
{
    QStringList lines{item.text(), row.detail, row.tag, row.keywords};
    lines.removeAll(QString());
    const QString spoken = lines.join(u", "_s);
    if (item.data(Qt::AccessibleTextRole).toString() == spoken)
        return;
    item.setData(Qt::AccessibleTextRole, spoken);
    item.setToolTip(plainToolTip(lines.join(u'\n')));
    item.setIcon(row.icon);
    item.setData(DetailRole, row.detail);
    item.setData(TagRole, row.tag);
    item.setData(ButtonRole, row.button);
}

QRect BoardListDelegate::buttonRect(const QRect &row)
{
    return {row.right() - 56, row.center().y() - 11, 50, 24};
}

QSize BoardListDelegate::sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    return {0, option.fontMetrics.height() * (isHeading(index) ? 1 : 2) + 14};
}

void BoardListDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                              const QModelIndex &index) const
{
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    const QPalette palette = QApplication::palette();
    const QColor text = palette.color(selected ? QPalette::HighlightedText : QPalette::Text);
    const QColor muted = selected ? text : toneColor(Tone::Muted, palette);
    painter->save();
    const auto restore = qScopeGuard([painter] { painter->restore(); });
    const auto draw = [painter](const QRect &rect, int alignment, const QString &words) {
        painter->drawText(rect, alignment,
                          painter->fontMetrics().elidedText(words, Qt::ElideRight, rect.width()));
    };

    if (isHeading(index)) {
        painter->setFont(scaledFont(option.font, 0.85, true));
        painter->setPen(muted);
        draw(option.rect.adjusted(8, 0, 0, -3), Qt::AlignBottom, index.data().toString());
        return;
    }
    if (selected)
        painter->fillRect(option.rect, palette.color(QPalette::Highlight));
    const auto icon = index.data(Qt::DecorationRole).value<QIcon>();
    icon.paint(painter, {option.rect.left() + 8, option.rect.center().y() - 8, 18, 18}, Qt::AlignCenter,
               selected ? QIcon::Selected : QIcon::Normal);

    QRect area = option.rect.adjusted(34, 6, -6, -6);
    if (const QString label = index.data(ButtonRole).toString(); !label.isEmpty()) {
        QStyleOptionButton button;
        button.rect = buttonRect(option.rect);
        button.text = label;
        button.state = QStyle::State_Enabled | QStyle::State_Raised;
        QApplication::style()->drawControl(QStyle::CE_PushButton, &button, painter);
        area.setRight(button.rect.left() - 4);
    }
    painter->setPen(muted);
    painter->setFont(scaledFont(option.font, 0.92));
    draw(area, Qt::AlignBottom, index.data(DetailRole).toString());
    const QString tag = index.data(TagRole).toString();
    painter->setPen(selected ? text : toneColor(Tone::Info, palette));
    draw(area, Qt::AlignTop | Qt::AlignRight, tag);
    area.setRight(area.right() - painter->fontMetrics().horizontalAdvance(tag) - 4);
    painter->setPen(text);
    painter->setFont(scaledFont(option.font, 1, true));
    draw(area, Qt::AlignTop, index.data().toString());
}

bool BoardListDelegate::editorEvent(QEvent *event, QAbstractItemModel * /*model*/,
                                    const QStyleOptionViewItem &option, const QModelIndex &index)
{
    const auto *mouse = dynamic_cast<QMouseEvent *>(event);
    if (event->type() != QEvent::MouseButtonRelease || index.data(ButtonRole).toString().isEmpty() ||
        !buttonRect(option.rect).contains(mouse->pos()))
        return false;
    emit buttonClicked(index.row());
    return true;
}

} // namespace pinbench
