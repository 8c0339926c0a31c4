#include "app/gui/sidebar/sidebar.h"

#include "app/bench/workshop/workshop.h"
#include "app/gui/sidebar/sidebar_delegate.h"

#include <QLineEdit>
#include <QListView>
#include <QScopedValueRollback>
#include <QVBoxLayout>

namespace pinbench {

Sidebar::Sidebar(Workshop &workshop, QWidget *parent)
    : QWidget(parent), m_workshop(workshop), m_rows(new SidebarRows(workshop, this)), m_search(new QLineEdit),
      m_list(new QListView)
{
    m_search->setPlaceholderText(tr("Search signals and boards…"));
    m_search->setAccessibleName(tr("Search"));
    m_search->setClearButtonEnabled(true);
    m_list->setAccessibleName(tr("Boards"));
    m_list->setModel(m_rows);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    auto *delegate = new SidebarDelegate(*m_rows, m_list);
    m_list->setItemDelegate(delegate);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 9, 0, 6);
    layout->addWidget(m_search);
    layout->addWidget(m_list);

    connect(m_search, &QLineEdit::textChanged, m_rows, &SidebarRows::setSearch);
    connect(m_search, &QLineEdit::returnPressed, this, [this] {
        const QString text = m_search->text();
        m_search->clear();
        emit searchRequested(text);
    });
    connect(m_rows, &QAbstractItemModel::modelReset, this, &Sidebar::markSelected);
    // Not the current row, which also changes when Tab merely passes through.
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &Sidebar::announce);
    connect(m_list, &QListView::activated, this, [this](const QModelIndex &index) {
        if (const SidebarEntry entry = m_rows->entryAt(index.row());
            const auto *found = std::get_if<FoundBoard>(&entry)) {
            if (needsNewAddress(*found, m_workshop.network().found()))
                emit fixRequested(*found);
            else
                emit openRequested(*found);
        }
    });
    connect(delegate, &SidebarDelegate::buttonClicked, this,
            [this](int row) { emit fixRequested(std::get<FoundBoard>(m_rows->entryAt(row))); });
    connect(m_list, &QWidget::customContextMenuRequested, this, [this](QPoint position) {
        if (std::holds_alternative<Device *>(m_rows->entryAt(m_list->indexAt(position).row())))
            emit menuRequested(m_list->viewport()->mapToGlobal(position));
    });
    // Hundreds of boards change thousands of times a second between them, so the list is simply painted
    // again.
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, m_list->viewport(), qOverload<>(&QWidget::update));
    timer->start(300ms);
}

void Sidebar::select(const std::optional<SidebarEntry> &entry)
{
    // A signal that was picked from a search stays marked while its page opens.
    if (m_marking)
        return;
    m_selected = entry;
    if (entry && m_rows->rowOf(*entry) < 0)
        m_rows->rebuild();
    markSelected();
}

void Sidebar::markSelected()
{
    const QScopedValueRollback marking(m_marking, true);
    m_list->selectionModel()->setCurrentIndex(m_rows->index(m_selected ? m_rows->rowOf(*m_selected) : -1),
                                              QItemSelectionModel::ClearAndSelect);
}

void Sidebar::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

void Sidebar::announce()
{
    const QModelIndexList rows = m_list->selectionModel()->selectedRows();
    if (m_marking || rows.isEmpty())
        return;
    const QScopedValueRollback marking(m_marking, true);
    const SidebarEntry entry = m_rows->entryAt(rows.first().row());
    m_selected = entry;
    if (const auto *page = std::get_if<CabinetPage>(&entry)) {
        emit pageSelected(*page);
    } else if (const auto *device = std::get_if<Device *>(&entry)) {
        emit boardSelected(*device);
    } else if (const auto *awaited = std::get_if<AwaitedBoard>(&entry)) {
        emit awaitedBoardSelected(awaited->key);
    } else if (const auto *found = std::get_if<FoundBoard>(&entry)) {
        emit foundSelected(*found);
    } else {
        m_selected = CabinetPage::Signals;
        if (const auto *signal = std::get_if<CatalogEntryPtr>(&entry))
            emit signalSelected((*signal)->ref());
        else
            emit searchRequested(m_search->text());
    }
}

} // namespace pinbench
