#pragma once

#include "app/bench/record/record.h"

#include <QWidget>

class QPushButton;
class QStandardItemModel;
class QTableView;

namespace pinbench {

/// The workspace's runs of plans, newest first, and the steps of the chosen one.
class RunList : public QWidget
{
    Q_OBJECT

public:
    explicit RunList(const Record &record);

signals:
    void reportRequested(const pinbench::Report &run);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void refresh();
    void showSteps();
    [[nodiscard]] std::optional<Report> chosen() const;

    const Record &m_record;
    QList<Report> m_runs;
    QStandardItemModel *m_runRows;
    QStandardItemModel *m_stepRows;
    QTableView *m_table;
    QPushButton *m_save;
};

} // namespace pinbench
