#pragma once

#include "app/bench/bench.h"

#include <QWidget>

class QBoxLayout;
class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;
class QStandardItemModel;
class QTableView;

namespace pinbench {

class MessageBar;
class TargetPicker;

/// Runs a scan, and shows what it found or why it may have found nothing.
class ScanPage : public QWidget
{
    Q_OBJECT

public:
    ScanPage(Bench &bench, const TargetPicker &targets, QWidget *parent = nullptr);

    void scan() { search({}); }
    void select(const FoundBoard &board);
    [[nodiscard]] QList<FoundBoard> selected() const;
    [[nodiscard]] bool isScanning() const { return m_running > 0; }
    void exportTable(const QString &path);

signals:
    void openRequested(const pinbench::FoundBoard &board);
    /// With no board, the user wants to type a MAC.
    void addressChangeRequested(const QList<pinbench::FoundBoard> &boards);
    void addRequested();

private:
    QWidget *makeAdvice();
    QWidget *makeBoardButtons();
    QBoxLayout *makeMissingRow();
    void search(const QList<QHostAddress> &probed);
    void probe();
    void copyTable();
    void fillTable();
    void refresh();

    Bench &m_bench;
    const TargetPicker &m_targets;
    QList<FoundBoard> m_shown; ///< By row.
    int m_running = 0;
    QString m_where;
    QLabel *m_status;
    QProgressBar *m_progress;
    QPushButton *m_cancel;
    MessageBar *m_bar;
    QStandardItemModel *m_model;
    QTableView *m_table = nullptr;
    QWidget *m_advice;
    QPushButton *m_open;
    QPushButton *m_setAddress;
    QWidget *m_boardButtons;
    QLineEdit *m_subnet;
};

} // namespace pinbench
