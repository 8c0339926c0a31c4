#pragma once

#include "app/gui/sidebar/sidebar_rows.h"

#include <QWidget>

class QLineEdit;
class QListView;

namespace pinbench {

class Workshop;

/// The search field and the list beside the pages.
class Sidebar : public QWidget
{
    Q_OBJECT

public:
    explicit Sidebar(Workshop &workshop, QWidget *parent = nullptr);

    /// Marks what is shown. No signal follows.
    void select(const std::optional<SidebarEntry> &entry);
    void focusSearch();

signals:
    void pageSelected(pinbench::CabinetPage page);
    void boardSelected(pinbench::Device *device);
    void awaitedBoardSelected(const QString &key);
    void signalSelected(const pinbench::SignalRef &signal);
    void searchRequested(const QString &text);
    void foundSelected(const pinbench::FoundBoard &board);
    void openRequested(const pinbench::FoundBoard &board);
    void fixRequested(const pinbench::FoundBoard &board);
    void menuRequested(QPoint globalPosition);

private:
    void markSelected();
    void announce();

    Workshop &m_workshop;
    SidebarRows *m_rows;
    QLineEdit *m_search;
    QListView *m_list;
    std::optional<SidebarEntry> m_selected;
    bool m_marking = false;
};

} // namespace pinbench
