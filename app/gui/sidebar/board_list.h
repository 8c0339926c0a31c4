#pragma once

#include "app/bench/bench.h"

#include <QWidget>

class QLineEdit;
class QListWidget;
class QListWidgetItem;

namespace pinbench {

/// The side list: open boards, then found ones that are not open.
class BoardList : public QWidget
{
    Q_OBJECT

public:
    explicit BoardList(Bench &bench, QWidget *parent = nullptr);

    /// Null selects nothing. No signal follows.
    void select(const Device *device);
    void focusFilter();

signals:
    void boardSelected(pinbench::Device *device);
    void foundSelected(const pinbench::FoundBoard &board);
    void openRequested(const pinbench::FoundBoard &board);
    void fixRequested(const pinbench::FoundBoard &board);
    void menuRequested(QPoint globalPosition);

private:
    using Entry = std::variant<std::monostate, Device *, FoundBoard>; ///< The first is a heading.

    void rebuild();
    void describeBoards();
    void applyFilter();
    QListWidgetItem *append(const Entry &entry, const QString &text);
    [[nodiscard]] Entry selectedEntry() const;
    void announce();

    Bench &m_bench;
    QLineEdit *m_filter;
    QListWidget *m_list;
    QList<Entry> m_entries; ///< By row.
    QTimer m_describeSoon;
};

} // namespace pinbench
