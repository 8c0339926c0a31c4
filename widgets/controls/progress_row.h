#pragma once

#include "protocols/base/progress.h"

#include <QWidget>

class QLabel;
class QProgressBar;

namespace pinbench {

/// Shows how far a long job is, and lets the user cancel it. It is hidden while none runs.
class ProgressRow : public QWidget
{
    Q_OBJECT

public:
    explicit ProgressRow(QWidget *parent = nullptr);
    /// Cancels the job: nothing goes on unseen.
    ~ProgressRow() override;
    Q_DISABLE_COPY_MOVE(ProgressRow)

    /// `what` names the job: "Writing the EEPROM".
    ProgressPtr begin(const QString &what);
    void cancel();
    void end();
    [[nodiscard]] bool isBusy() const { return m_progress != nullptr; }
    /// That the job is under way, and what it has changed so far.
    [[nodiscard]] QString account() const;
    [[nodiscard]] bool hasChangedBoard() const { return isBusy() && !m_progress->changes().isEmpty(); }

private:
    QString m_what;
    ProgressPtr m_progress;
    QLabel *m_step;
    QProgressBar *m_bar;
};

} // namespace pinbench
