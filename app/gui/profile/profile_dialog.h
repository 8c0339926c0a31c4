#pragma once

#include "app/bench/live/bench.h"
#include "app/bench/profile/profile_jobs.h"

#include "widgets/controls/theme.h"

#include <QDialog>

class QLabel;
class QStandardItemModel;
class QTableView;

namespace pinbench {

class ProgressRow;
class MessageBar;

/// Compares the open boards with a profile, and applies it to those that are ticked, one after the other.
class ProfileDialog : public QDialog
{
    Q_OBJECT

public:
    /// `device` is ticked at first. The profile that it was given, if any, is compared at once.
    ProfileDialog(Bench &bench, Device &device, QWidget *parent);

    void reject() override;

private:
    void load(const QString &path);
    void compare();
    void compareFrom(int row);
    void confirmApplying();
    void applyNext(QList<int> rows, int failures);
    [[nodiscard]] QList<int> tickedRows() const;
    void showDifferences();
    void setStatus(int row, std::optional<Tone> tone, const QString &text);
    void refreshButtons();

    Bench &m_bench;
    QList<Device *> m_devices;
    std::optional<GivenProfile> m_given;
    QString m_notice; ///< What its reader had to say.
    /// By row, for the boards that could be compared.
    QHash<int, QList<Difference>> m_differences;
    ProgressPtr m_progress; ///< Null while nothing runs.
    QWidget *m_top;
    QLabel *m_name;
    QStandardItemModel *m_boards;
    QTableView *m_boardTable = nullptr;
    QLabel *m_differenceHeading;
    QStandardItemModel *m_rows;
    ProgressRow *m_progressRow;
    MessageBar *m_bar;
    QPushButton *m_compare;
    QPushButton *m_apply;
};

} // namespace pinbench
