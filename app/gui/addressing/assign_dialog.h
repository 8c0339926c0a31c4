#pragma once

#include "app/bench/addressing/plug_in_run.h"

#include "widgets/controls/theme.h"

#include <QDialog>

class QLineEdit;
class QProgressBar;
class QStandardItemModel;
class QTableView;

namespace pinbench {

class AddressHelp;
class MessageBar;
class TargetPicker;

/// Addresses many boards: from a first address or a list, to a checked plan, to a result for each. Rows that
/// name no board go to the boards as they are plugged in.
class AssignDialog : public QDialog
{
    Q_OBJECT

public:
    /// `selected` are numbered from a first address, unless a list is loaded.
    AssignDialog(NetworkTools &network, QList<FoundBoard> selected, const TargetPicker &scanTargets,
                 QWidget *parent);

    void loadList(const QString &path);
    /// While something runs, this stops it and leaves the dialog open.
    void reject() override;

private:
    enum Column { Board, Model, Now, New, Status };

    QWidget *makeInputs();
    void numberSelected();
    void setAssignments(const Result<QList<Assignment>> &assignments);
    [[nodiscard]] bool hasOpenRows() const;
    void plugIn();
    void notePluggedIn(qsizetype row, const FoundBoard &before, const AddressOutcome &outcome);
    void check();
    void showPlan(const Result<AddressPlan> &plan);
    void apply();
    void setStatus(qsizetype row, std::optional<Tone> tone, const QString &text);
    void setRunning(bool running);

    NetworkTools &m_network;
    QList<FoundBoard> m_selected;
    QList<Assignment> m_assignments;
    std::optional<AddressPlan> m_plan;
    QLineEdit *m_first;
    QLineEdit *m_gateway;
    TargetPicker *m_targets;
    QWidget *m_inputs;
    QStandardItemModel *m_model;
    QTableView *m_table = nullptr;
    MessageBar *m_bar;
    AddressHelp *m_help;
    QProgressBar *m_progress;
    PlugInRun m_plugInRun;
    qsizetype m_awaitedRow = -1;
    QPushButton *m_plugIn = nullptr;
    QPushButton *m_check = nullptr;
    QPushButton *m_apply = nullptr;
    QPushButton *m_close = nullptr;
    bool m_running = false;
    QObject m_alive; ///< It dies before the run, whose end would otherwise reach a dialog that is half gone.
};

} // namespace pinbench
