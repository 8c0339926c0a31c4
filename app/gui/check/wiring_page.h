#pragma once

#include "app/bench/check/wiring_check.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QStandardItemModel;
class QTableView;

namespace pinbench {

/// Leads the technician through a WiringCheck.
class WiringPage : public QWidget
{
    Q_OBJECT

public:
    explicit WiringPage(Device &device);

    /// Starts afresh.
    void begin();
    /// Ends the check that has begun, with its outputs switched back.
    Task<Report> finish(const QString &operatorName);

signals:
    void failed(const QString &message);

private:
    void refresh();
    void showPin(int row);
    [[nodiscard]] int currentRow() const;

    Device &m_device;
    std::unique_ptr<WiringCheck> m_check;
    QList<WiringCheck::Pin> m_shown;
    QLabel *m_guide;
    QStandardItemModel *m_model;
    QTableView *m_table = nullptr;
    QPushButton *m_switch;
    QPushButton *m_works;
    QPushButton *m_fails;
    QPushButton *m_dead;
    QPushButton *m_again;
};

} // namespace pinbench
