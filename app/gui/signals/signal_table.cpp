#include "app/gui/signals/signal_table.h"

#include "app/gui/signals/signal_delegate.h"
#include "app/gui/signals/signal_rows.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/tables.h"
#include "widgets/io/pin_look.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace pinbench {

SignalTable::SignalTable(SignalRows &rows) : Grid(rows, tr("Signals")), m_rows(rows)
{
    shareWidth(*this, {12, 20, 15, 14, 8, 14, 10, 20, 4});
    setItemDelegate(new SignalDelegate(rows, this));
    setContextMenuPolicy(Qt::CustomContextMenu);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(true);
}

QList<CatalogEntryPtr> SignalTable::selectedEntries() const
{
    QList<CatalogEntryPtr> entries;
    const QList<int> rows = selectedRowNumbers();
    for (const int row : rows)
        entries.append(m_rows.entryAt(row));
    return entries;
}

QRect SignalTable::switchRect(int row) const
{
    return SignalDelegate::switchRect(visualRect(m_rows.index(row, SignalRows::Present)));
}

void SignalTable::press(int row)
{
    const CatalogEntryPtr entry = m_rows.entryAt(row);
    if (m_held || !entry || !entry->device || entry->kind != ChannelKind::Pin ||
        !PinLook::of(*entry->device, entry->place.channel).switchable)
        return;
    m_held = entry;
    emit switchPressed(entry->device, entry->place.channel);
}

void SignalTable::release(bool clicked)
{
    if (const CatalogEntryPtr held = std::exchange(m_held, nullptr); held && held->device)
        emit switchReleased(held->device, held->place.channel, clicked);
}

bool SignalTable::event(QEvent *event)
{
    if (event->type() == QEvent::FocusOut || event->type() == QEvent::Hide ||
        event->type() == QEvent::WindowDeactivate)
        release(false);
    return Grid::event(event);
}

void SignalTable::mousePressEvent(QMouseEvent *event)
{
    const int row = rowAt(event->pos().y());
    const bool onSwitch = event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier &&
                          switchRect(row).contains(event->pos());
    // A row that is half in view would otherwise be scrolled away from under the pointer.
    setAutoScroll(!onSwitch);
    Grid::mousePressEvent(event);
    setAutoScroll(true);
    if (onSwitch)
        press(row);
}

void SignalTable::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_held)
        Grid::mouseMoveEvent(event);
}

void SignalTable::mouseReleaseEvent(QMouseEvent *event)
{
    if (m_held && event->button() == Qt::LeftButton)
        release(switchRect(m_rows.rowOf(*m_held)).contains(event->pos()));
    Grid::mouseReleaseEvent(event);
}

void SignalTable::mouseDoubleClickEvent(QMouseEvent *event)
{
    const QModelIndex index = indexAt(event->pos());
    if (index.column() == SignalRows::Scaling)
        emit scalingRequested();
    else if (const CatalogEntryPtr entry = m_rows.entryAt(index.row());
             entry && entry->signal.momentary && index.column() == SignalRows::Present)
        mousePressEvent(event);
    else if (index.flags().testFlag(Qt::ItemIsEditable))
        Grid::mouseDoubleClickEvent(event);
}

void SignalTable::keyPressEvent(QKeyEvent *event)
{
    const QModelIndex current = currentIndex();
    const bool opens =
        event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_F2;
    if (opens && current.column() == SignalRows::Scaling) {
        emit scalingRequested();
    } else if (opens || !isTyping(*event) ||
               (current.column() != SignalRows::Present && event->key() != Qt::Key_Space)) {
        Grid::keyPressEvent(event);
    } else if (event->key() != Qt::Key_Space) {
        m_typedHere = true;
        emit typingIgnored();
    } else if (current.column() == SignalRows::Present && !m_typedHere && !event->isAutoRepeat()) {
        press(current.row());
    }
}

void SignalTable::keyReleaseEvent(QKeyEvent *event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        release(true);
}

void SignalTable::currentChanged(const QModelIndex &current, const QModelIndex &previous)
{
    m_typedHere = false;
    // The base class would take an open editor's text.
    if (QWidget *editor = previous.column() == SignalRows::Present ? indexWidget(previous) : nullptr)
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    Grid::currentChanged(current, previous);
}

} // namespace pinbench
