#pragma once

#include "app/bench/check/checkout.h"

#include <QWidget>

class QBoxLayout;

namespace pinbench {

class MessageBar;
class PickList;

/// Chooses one of the workspace's plans, loads and saves them, and keeps the steps that can be undone.
class PlanShelf : public QWidget
{
    Q_OBJECT

public:
    PlanShelf(Bench &bench, MessageBar &bar);

    /// An empty one with a name of its own, if the workspace has none yet.
    [[nodiscard]] StoredPlan plan() const;
    void setRows(const QList<QStringList> &rows);
    /// New plans take plain channel names for this board's.
    void preferBoard(const QString &key);
    void load(const QString &path);

signals:
    void changed();

private:
    struct Step {
        QList<StoredPlan> plans;
        QString shown;
    };

    void addMenu(QBoxLayout &row);
    [[nodiscard]] StoredPlan newPlan() const;
    void put(StoredPlan plan);
    void take(const Step &step);
    void go(QList<Step> &from, QList<Step> &to);
    void askForName();
    void refresh();

    Bench &m_bench;
    MessageBar &m_bar;
    PickList *m_plans;
    PickList *m_boards;
    QAction *m_undo;
    QAction *m_redo;
    QString m_shown;
    QString m_preferred;
    QList<Step> m_done;
    QList<Step> m_undone;
};

} // namespace pinbench
