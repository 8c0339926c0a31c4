#pragma once

#include "app/bench/addressing/network_tools.h"

#include <QWidget>

class QBoxLayout;
class QCheckBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;
class QStandardItemModel;
class QTableView;

namespace pinbench {

class MessageBar;
class TargetPicker;

/// This computer's adapters with what stands in their way, and under them the boards that a scan has found.
class NetworkPage : public QWidget
{
    Q_OBJECT

public:
    NetworkPage(NetworkTools &network, TargetPicker &targets, QWidget *parent = nullptr);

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
    QBoxLayout *makeTop();
    QWidget *makeAdapters();
    QWidget *makeAdvice();
    QWidget *makeBoardButtons();
    QBoxLayout *makeMissingRow();
    void search(const QList<QHostAddress> &probed);
    void addConnected(const ScanTargets &targets);
    void probe();
    void locate();
    void copyTable();
    void fillTable();
    void refresh();

    NetworkTools &m_network;
    TargetPicker &m_targets;
    QList<FoundBoard> m_shown; ///< By row.
    int m_running = 0;
    QString m_where;
    QLabel *m_status;
    QProgressBar *m_progress;
    QCheckBox *m_factory;
    QPushButton *m_scan;
    MessageBar *m_bar;
    QStandardItemModel *m_model;
    QTableView *m_table = nullptr;
    QWidget *m_advice;
    QPushButton *m_open;
    QPushButton *m_setAddress;
    QPushButton *m_locate;
    QWidget *m_boardButtons;
    QLineEdit *m_subnet;
    QCheckBox *m_modbus;
};

} // namespace pinbench
