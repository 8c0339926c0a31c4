#pragma once

#include "app/bench/bench.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;
class QStandardItemModel;
class QTableView;

namespace pinbench {

class MessageBar;

/// Runs a scan, and shows what it found or why it may have found nothing.
class ScanPage : public QWidget
{
    Q_OBJECT

public:
    explicit ScanPage(Bench &bench, QWidget *parent = nullptr);

    void scan(const Result<Reach> &reach);
    void select(const FoundBoard &board);
    [[nodiscard]] std::optional<FoundBoard> selected() const;
    [[nodiscard]] bool isScanning() const { return m_running > 0; }

signals:
    void openRequested(const pinbench::FoundBoard &board);
    /// Without a board, the user wants to type its MAC.
    void addressChangeRequested(const std::optional<pinbench::FoundBoard> &board);
    void addRequested();

private:
    QWidget *makeAdvice();
    void fillTable();
    void refresh();

    Bench &m_bench;
    int m_running = 0;
    QString m_where;
    QLabel *m_status;
    QProgressBar *m_progress;
    QPushButton *m_cancel;
    MessageBar *m_bar;
    QStandardItemModel *m_model;
    QTableView *m_table;
    QWidget *m_advice;
    QPushButton *m_open;
    QPushButton *m_setAddress;
};

} // namespace pinbench
