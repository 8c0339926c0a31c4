#pragma once

#include "app/bench/check/plan.h"
#include "app/bench/check/report.h"

#include <QWidget>

class QLabel;
class QStandardItemModel;
class QTableView;

namespace pinbench {

class StepForm;

/// A plan as a table, with its file, the means to change it, and room for results.
class PlanEditor : public QWidget
{
    Q_OBJECT

public:
    explicit PlanEditor(const Device &device);

    [[nodiscard]] const QList<PlanStep> &steps() const { return m_steps; }
    [[nodiscard]] QString title() const;
    /// Runs `proceed`, after asking if changes to the plan would be lost.
    void unlessChangesAreLost(const std::function<void()> &proceed);

    /// Starting clears the results.
    void setRunning(bool running);
    void showBegun(qsizetype index);
    void showResult(qsizetype index, const ReportStep &step);

signals:
    /// The steps are other ones now.
    void changed();
    void failed(const QString &message);

private:
    QWidget *makeFileRow();
    QWidget *makeEditRows();
    [[nodiscard]] QString suggestedPath() const;
    void load(const QString &path);
    void take(const QList<PlanStep> &steps, const QString &path);
    void saveTo(const QString &path);
    void put(bool replace);
    void moveStep(int distance);
    void removeStep();
    void noteEdit(int currentRow);
    void fillTable(int currentRow);
    void showTitle();

    const Device &m_device;
    QList<PlanStep> m_steps;
    QString m_path;
    bool m_holdsWholeFile = true;
    bool m_modified = false;
    QLabel *m_title;
    StepForm *m_form;
    QStandardItemModel *m_model;
    QTableView *m_table = nullptr;
    QWidget *m_fileRow;
    QWidget *m_editRows;
};

} // namespace pinbench
