#include "app/gui/grid/grid_delegate.h"

#include "app/gui/grid/grid_model.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStandardItemModel>

namespace pinbench {
namespace {

/// Enter and Tab take the completion that is chosen, or the only one, and end the typing at once.
class CellEditor : public QLineEdit
{
public:
    using Done = std::function<void(QWidget *, QAbstractItemDelegate::EndEditHint)>;
    CellEditor(QWidget *parent, Done done) : QLineEdit(parent), m_done(std::move(done)) {}

    bool event(QEvent *event) override
    {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
        if (key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Tab && key != Qt::Key_Backtab)
            return QLineEdit::event(event);
        if (QCompleter *list = completer(); list != nullptr && list->popup()->isVisible()) {
            const QModelIndex chosen = list->completionCount() == 1 && key == Qt::Key_Tab
                                           ? list->completionModel()->index(0, 0)
                                           : list->popup()->currentIndex();
            if (chosen.isValid())
                setText(chosen.data(Qt::UserRole).toString());
            list->popup()->hide();
        }
        event->accept();
        m_done(this, key == Qt::Key_Tab       ? QAbstractItemDelegate::EditNextItem
                     : key == Qt::Key_Backtab ? QAbstractItemDelegate::EditPreviousItem
                                              : QAbstractItemDelegate::SubmitModelCache);
        return true;
    }

private:
    Done m_done;
};

/// Finds a choice by its meaning too, and gives its word.
class ChoiceCompleter : public QCompleter
{
public:
    ChoiceCompleter(const QList<CellChoice> &choices, QObject *parent) : QCompleter(parent)
    {
        auto *items = new QStandardItemModel(this);
        for (const CellChoice &choice : choices) {
            auto *item = new QStandardItem(joined({choice.word, choice.meaning}, u"  "_s));
            item->setData(choice.word, Qt::UserRole);
            items->appendRow(item);
        }
        setModel(items);
        setCaseSensitivity(Qt::CaseInsensitive);
        setFilterMode(Qt::MatchContains);
    }

    [[nodiscard]] QString pathFromIndex(const QModelIndex &index) const override
    {
        return index.data(Qt::UserRole).toString();
    }
};

} // namespace

void GridDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                         const QModelIndex &index) const
{
    paintCell(painter, option, index);
    const std::optional<RowFault> fault = m_model.faultOf(index.row());
    if (!fault)
        return;
    QColor color = toneColor(fault->tone, option.palette);
    if (index.column() == 0)
        painter->fillRect(QRect(option.rect.topLeft(), QSize(2, option.rect.height())), color);
    color.setAlphaF(0.1F);
    painter->fillRect(option.rect, color);
}

void GridDelegate::paintCell(QPainter *painter, const QStyleOptionViewItem &option,
                             const QModelIndex &index) const
{
    QStyledItemDelegate::paint(painter, option, index);
}

QWidget *GridDelegate::createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                                    const QModelIndex &index) const
{
    auto *editor = new CellEditor(parent, m_finish);
    editor->setAccessibleName(m_model.headerData(index.column(), Qt::Horizontal, Qt::DisplayRole).toString());
    markAsName(*editor);
    if (const QList<CellChoice> choices = m_model.choices(index.column()); !choices.isEmpty()) {
        editor->setCompleter(new ChoiceCompleter(choices, editor));
        const bool explained = !std::ranges::all_of(choices, &QString::isEmpty, &CellChoice::meaning);
        editor->setMinimumWidth(editor->fontMetrics().horizontalAdvance(u'0') * (explained ? 34 : 12));
    }
    return editor;
}

void GridDelegate::setEditorData(QWidget *editor, const QModelIndex &index) const
{
    if (!static_cast<QLineEdit *>(editor)->isModified())
        QStyledItemDelegate::setEditorData(editor, index);
}

bool GridDelegate::eventFilter(QObject *watched, QEvent *event)
{
    const bool isEditorsOwn =
        event->type() == QEvent::KeyPress && static_cast<QKeyEvent *>(event)->key() != Qt::Key_Escape;
    return !isEditorsOwn && QStyledItemDelegate::eventFilter(watched, event);
}

} // namespace pinbench
