#include "app/gui/sidebar/board_list.h"

#include "app/gui/sidebar/board_list_delegate.h"
#include "protocols/base/text.h"
#include "widgets/board/board_header.h"
#include "widgets/controls/icons.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>

namespace pinbench {

BoardList::BoardList(Bench &bench, QWidget *parent)
    : QWidget(parent), m_bench(bench), m_filter(new QLineEdit), m_list(new QListWidget)
{
    m_filter->setPlaceholderText(tr("Filter…"));
    m_filter->setAccessibleName(tr("Filter the boards"));
    m_filter->setClearButtonEnabled(true);
    m_list->setAccessibleName(tr("Boards"));
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setContextMenuPolicy(Qt::CustomContextMenu);
    auto *delegate = new BoardListDelegate(m_list);
    m_list->setItemDelegate(delegate);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 9, 0, 9);
    layout->addWidget(m_filter);
    layout->addWidget(m_list);

    connect(m_filter, &QLineEdit::textChanged, this, &BoardList::applyFilter);
    // Not the current row, which also changes when Tab merely passes through.
    connect(m_list, &QListWidget::itemSelectionChanged, this, &BoardList::announce);
    connect(m_list, &QListWidget::activated, this, [this](const QModelIndex &index) {
        if (const Entry entry = m_entries.value(index.row());
            const auto *found = std::get_if<FoundBoard>(&entry)) {
            if (needsNewAddress(*found, m_bench.found()))
                emit fixRequested(*found);
            else
                emit openRequested(*found);
        }
    });
    connect(delegate, &BoardListDelegate::buttonClicked, this,
            [this](int row) { emit fixRequested(std::get<FoundBoard>(m_entries.value(row))); });
    connect(m_list, &QWidget::customContextMenuRequested, this,
            [this](QPoint position) { emit menuRequested(m_list->viewport()->mapToGlobal(position)); });

    // A hundred boards update a thousand times a second between them.
    m_describeSoon.setSingleShot(true);
    m_describeSoon.setInterval(150ms);
    connect(&m_describeSoon, &QTimer::timeout, this, &BoardList::describeBoards);
    connect(&bench, &Bench::boardUpdated, this, [this] {
        if (!m_describeSoon.isActive())
            m_describeSoon.start();
    });
    connect(&bench, &Bench::boardDescribed, this, &BoardList::rebuild);
    connect(&bench, &Bench::added, this, &BoardList::rebuild);
    connect(&bench, &Bench::removing, this, &BoardList::rebuild);
    connect(&bench, &Bench::foundChanged, this, &BoardList::rebuild);
}

QListWidgetItem *BoardList::append(const Entry &entry, const QString &text)
{
    m_entries.append(entry);
    auto *item = new QListWidgetItem(text, m_list);
    if (std::holds_alternative<std::monostate>(entry))
        item->setFlags(Qt::NoItemFlags);
    return item;
}

void BoardList::rebuild()
{
    const QSignalBlocker quiet(m_list);
    const Entry selected = selectedEntry();
    m_entries.clear();
    m_list->clear();

    if (!m_bench.boards().isEmpty())
        append({}, tr("BENCH"));
    for (Device *device : m_bench.boards())
        append(device, QString());
    if (const auto *device = std::get_if<Device *>(&selected))
        select(*device);

    QList<FoundBoard> unopened = m_bench.found();
    unopened.removeIf([this](const FoundBoard &board) { return m_bench.boardFor(board) != nullptr; });
    if (!unopened.isEmpty())
        append({}, tr("FOUND"));
    for (const FoundBoard &board : std::as_const(unopened)) {
        QListWidgetItem *item = append(board, board.title());
        const bool stuck = needsNewAddress(board, m_bench.found());
        BoardListDelegate::describe(
            *item,
            {.icon = stuck ? toneIcon(Tone::Warning) : themedIcon(u"scan"_s, Tone::Muted),
             .detail = (board.hasAddress() ? board.ip().toString() + u"  "_s : QString()) +
                       (stuck ? troublesOf(board, m_bench.found()).constFirst() : board.identity.model),
             .tag = board.identity.simulated ? tr("simulated") : QString(),
             .button = stuck ? tr("Fix") : QString(),
             .keywords = board.identity.mac ? board.identity.mac->toString() : QString()});
        if (const auto *before = std::get_if<FoundBoard>(&selected);
            before != nullptr && before->isSameBoard(board))
            m_list->setCurrentItem(item);
    }
    describeBoards();
}

void BoardList::describeBoards()
{
    for (int row = 0; row < m_entries.size(); ++row) {
        const auto *entry = std::get_if<Device *>(&m_entries.at(row));
        if (entry == nullptr)
            continue;
        const Device &device = **entry;
        const Identity identity = device.known() ? device.known()->identity : Identity();
        const QStringList tags{device.isHeld() ? tr("held") : QString(),
                               identity.simulated ? tr("simulated") : QString(),
                               device.isLocked() ? tr("locked") : QString()};
        QListWidgetItem &item = *m_list->item(row);
        item.setText(device.displayName());
        BoardListDelegate::describe(
            item, {.icon = toneIcon(device.isOnline() && !device.driver().caution().isEmpty()
                                        ? Tone::Warning
                                        : stateTone(device.state())),
                   .detail = device.address().hostAndPort() + u"  "_s +
                             (device.isOnline() ? identity.model : stateText(device.state())),
                   .tag = joined(tags, u", "_s),
                   .keywords = identity.macOrSerial()});
    }
    applyFilter();
}

void BoardList::applyFilter()
{
    for (int row = 0; row < m_entries.size(); ++row) {
        const bool heading = std::holds_alternative<std::monostate>(m_entries.at(row));
        const QString text = m_list->item(row)->data(Qt::AccessibleTextRole).toString();
        const bool hidden = !heading && !text.contains(m_filter->text().trimmed(), Qt::CaseInsensitive);
        if (hidden != m_list->isRowHidden(row))
            m_list->setRowHidden(row, hidden);
    }
}

void BoardList::select(const Device *device)
{
    const QSignalBlocker quiet(m_list);
    const auto entry = std::ranges::find_if(m_entries, [device](const Entry &candidate) {
        return std::holds_alternative<Device *>(candidate) && std::get<Device *>(candidate) == device;
    });
    m_list->setCurrentRow(entry == m_entries.end() ? -1 : static_cast<int>(entry - m_entries.begin()),
                          QItemSelectionModel::ClearAndSelect);
}

void BoardList::focusFilter()
{
    m_filter->setFocus();
    m_filter->selectAll();
}

BoardList::Entry BoardList::selectedEntry() const
{
    return m_entries.value(m_list->selectionModel()->selectedRows().value(0).row());
}

void BoardList::announce()
{
    const Entry entry = selectedEntry();
    if (const auto *device = std::get_if<Device *>(&entry))
        emit boardSelected(*device);
    else if (const auto *found = std::get_if<FoundBoard>(&entry))
        emit foundSelected(*found);
}

} // namespace pinbench
