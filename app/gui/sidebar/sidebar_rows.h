#pragma once

#include "app/bench/live/signal_catalog.h"
#include "app/gui/cabinet/cabinet_page.h"
#include "widgets/controls/badges.h"

#include <QAbstractListModel>
#include <QIcon>

#include <variant>

namespace pinbench {

class Workshop;

struct SidebarHeading {
    QString text;
};

/// Stands for the signals that a search has found and the list has no room for.
struct MoreSignals {
    qsizetype count = 0;
};

/// A board of the workspace that has no address yet.
struct AwaitedBoard {
    QString key;
};

using SidebarEntry = std::variant<SidebarHeading, CabinetPage, Device *, AwaitedBoard, FoundBoard,
                                  CatalogEntryPtr, MoreSignals>;

/// How an entry is drawn.
struct SidebarLook {
    QIcon icon;
    QString title;
    QString detail; ///< A second line.
    QList<Badge> badges;
    bool simulated = false;
    QString button;
    QString remarks; ///< For the search and the tool tip only.

    [[nodiscard]] QStringList lines() const;
};

/// The pages of the cabinet, its boards, those that a scan found, and the signals that a search finds.
class SidebarRows : public QAbstractListModel
{
    Q_OBJECT

public:
    SidebarRows(Workshop &workshop, QObject *parent);

    [[nodiscard]] SidebarEntry entryAt(int row) const { return m_entries.value(row); }
    [[nodiscard]] SidebarLook lookOf(const SidebarEntry &entry) const;
    /// -1 if it is not listed.
    [[nodiscard]] int rowOf(const SidebarEntry &entry) const;
    void setSearch(const QString &text);
    void rebuild();

    [[nodiscard]] int rowCount(const QModelIndex &parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex &index) const override;

private:
    [[nodiscard]] QList<SidebarEntry> listedEntries() const;
    [[nodiscard]] SidebarLook lookOfBoard(const Device &device) const;
    [[nodiscard]] SidebarLook lookOfCheckout() const;
    [[nodiscard]] SidebarLook lookOfFound(const FoundBoard &board) const;

    Workshop &m_workshop;
    QString m_search;
    QList<SidebarEntry> m_entries;
};

} // namespace pinbench
