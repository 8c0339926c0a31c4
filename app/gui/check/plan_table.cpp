#include "app/gui/check/plan_table.h"

#include "app/bench/bench.h"
#include "app/gui/check/plan_rows.h"
#include "app/gui/signals/cell_edits.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/tables.h"

#include <QAction>
#include <QClipboard>
#include <QCompleter>
#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QStandardItemModel>
#include <QStyledItemDelegate>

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

class CompletingDelegate : public QStyledItemDelegate
{
public:
    CompletingDelegate(const Bench &bench, QObject *parent)
        : QStyledItemDelegate(parent), m_bench(bench), m_done([this](QWidget *editor, EndEditHint hint) {
              emit commitData(editor);
              emit closeEditor(editor, hint);
          })
    {
    }

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                          const QModelIndex &index) const override
    {
        auto *editor = new CellEditor(parent, m_done);
        editor->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString());
        markAsName(*editor);
        if (index.column() > PlanRows::Target)
            return editor;
        auto *completer = new Completer(editor);
        auto *choices = new QStandardItemModel(completer);
        const auto offer = [choices](const QString &word, const QString &meaning) {
            auto *item = new QStandardItem(joined({word, meaning}, u"  "_s));
            item->setData(word, Qt::UserRole);
            choices->appendRow(item);
        };
        const QStringList actions = index.column() == PlanRows::Action ? planActionKeys() : QStringList();
        for (const QString &action : actions)
            offer(action, {});
        for (const CatalogEntryPtr &entry : m_bench.catalog().entries()) {
            if (const Signal signal = entry->signal(); actions.isEmpty() && entry->device)
                offer(signal.tag.isEmpty() ? entry->device->displayName() + u'/' + entry->id.channel
                                           : signal.tag,
                      signal.label);
        }
        completer->setModel(choices);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        completer->setFilterMode(Qt::MatchContains);
        editor->setCompleter(completer);
        editor->setMinimumWidth(editor->fontMetrics().horizontalAdvance(u'0') *
                                (actions.isEmpty() ? 34 : 12));
        return editor;
    }

    void setEditorData(QWidget *editor, const QModelIndex &index) const override
    {
        if (!static_cast<QLineEdit *>(editor)->isModified())
            QStyledItemDelegate::setEditorData(editor, index);
    }

protected:
    bool eventFilter(QObject *watched, QEvent *event) override
    {
        const bool isEditorsOwn =
            event->type() == QEvent::KeyPress && static_cast<QKeyEvent *>(event)->key() != Qt::Key_Escape;
        return !isEditorsOwn && QStyledItemDelegate::eventFilter(watched, event);
    }

private:
    /// Finds a signal by its label too, and gives its tag.
    class Completer : public QCompleter
    {
    public:
        using QCompleter::QCompleter;
        [[nodiscard]] QString pathFromIndex(const QModelIndex &index) const override
        {
            return index.data(Qt::UserRole).toString();
        }
    };

    const Bench &m_bench;
    CellEditor::Done m_done;
};

} // namespace

PlanTable::PlanTable(const Bench &bench, PlanRows &rows) : m_rows(rows)
{
    setUpTableView(this, &rows, tr("Steps"));
    shareWidth(*this, {10, 13, 8, 10, 7, 9, 23, 28});
    setItemDelegate(new CompletingDelegate(bench, this));
    setSelectionBehavior(SelectItems);
    setSelectionMode(ContiguousSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    verticalHeader()->show();
    const auto add = [this](const QString &text, const QKeySequence &keys, const std::function<void()> &run) {
        addAction(text, keys, this, [this, run] {
            if (currentIndex().isValid())
                run();
        })->setShortcutContext(Qt::WidgetShortcut);
    };
    add(tr("Copy"), QKeySequence::Copy, [this] { copy(); });
    add(tr("Paste"), QKeySequence::Paste, [this] { paste(); });
    add(tr("Clear cells"), Qt::Key_Delete, [this] { clearCells(); });
    add(tr("Insert a row"), Qt::Key_Insert, [this] { insertRow(); });
    add(tr("Remove rows"), Qt::CTRL | Qt::Key_Delete, [this] { removeRows(); });
    add(tr("Move up"), Qt::ALT | Qt::Key_Up, [this] { moveRow(-1); });
    add(tr("Move down"), Qt::ALT | Qt::Key_Down, [this] { moveRow(1); });
}

QModelIndexList PlanTable::sortedCells() const
{
    QModelIndexList cells = selectedIndexes();
    cells.removeIf([](const QModelIndex &cell) { return cell.column() == PlanRows::Outcome; });
    std::sort(cells.begin(), cells.end());
    return cells;
}

void PlanTable::copy()
{
    QGuiApplication::clipboard()->setText(copiedBlock(m_rows, sortedCells()));
}

void PlanTable::paste()
{
    const QList<QStringList> block = blockIn(QGuiApplication::clipboard()->text());
    const Result<QList<QStringList>> rows =
        block.isEmpty() ? invalid(tr("The clipboard holds no cells."))
                        : m_rows.withBlock(sortedCells().value(0, currentIndex()), block);
    if (rows)
        emit m_rows.edited(*rows);
    else
        emit failed(rows.error().text());
}

void PlanTable::clearCells()
{
    QList<QStringList> rows = m_rows.plan().rows;
    const QModelIndexList cells = sortedCells();
    for (const QModelIndex &cell : cells) {
        if (cell.row() < rows.size())
            rows[cell.row()][cell.column()].clear();
    }
    emit m_rows.edited(rows);
}

void PlanTable::insertRow()
{
    QList<QStringList> rows = m_rows.plan().rows;
    rows.insert(currentIndex().row(), QStringList(PlanRows::Outcome));
    emit m_rows.edited(rows);
}

void PlanTable::removeRows()
{
    QList<QStringList> rows = m_rows.plan().rows;
    const QModelIndexList cells = sortedCells();
    const qsizetype first = cells.value(0, currentIndex()).row();
    const qsizetype last =
        std::min<qsizetype>(cells.value(cells.size() - 1, currentIndex()).row(), rows.size() - 1);
    rows.remove(first, last - first + 1);
    emit m_rows.edited(rows);
}

void PlanTable::moveRow(int distance)
{
    QList<QStringList> rows = m_rows.plan().rows;
    const QModelIndex from = currentIndex();
    if (from.row() + distance < 0 || std::max(from.row(), from.row() + distance) >= rows.size())
        return;
    rows.move(from.row(), from.row() + distance);
    emit m_rows.edited(rows);
    setCurrentIndex(from.siblingAtRow(from.row() + distance));
}

} // namespace pinbench
