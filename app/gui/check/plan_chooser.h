#pragma once

#include "app/bench/document/document.h"

#include <QWidget>

class QBoxLayout;

namespace pinbench {

class Bench;
class MessageBar;
class PickList;

/// Chooses one of the workspace's plans, and adds, loads, renames, saves and removes them.
class PlanChooser : public QWidget
{
    Q_OBJECT

public:
    PlanChooser(Bench &bench, MessageBar &bar);

    /// An empty one with a name of its own, if the workspace has none yet.
    [[nodiscard]] StoredPlan plan() const;
    /// Makes a step of giving the chosen plan these rows.
    Result<void> setRows(const QString &what, const QList<QStringList> &rows);
    /// New plans take plain channel names for this board's.
    void preferBoard(const QString &key);
    void load(const QString &path);

signals:
    void changed();

private:
    void addMenu(QBoxLayout &row);
    [[nodiscard]] StoredPlan newPlan() const;
    /// Adds the plan, or replaces the one with its id, and chooses it.
    Result<void> put(const QString &what, StoredPlan plan);

    void putOrSayWhy(const QString &what, const StoredPlan &plan);
    void askForName();
    void refresh();

    Bench &m_bench;
    MessageBar &m_bar;
    PickList *m_plans;
    PickList *m_boards;
    QString m_chosenId;
    QString m_preferred;
};

} // namespace pinbench
