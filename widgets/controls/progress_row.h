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

    ProgressPtr begin();
    void end();
    [[nodiscard]] bool isBusy() const { return m_progress != nullptr; }

private:
    ProgressPtr m_progress;
    QLabel *m_step;
    QProgressBar *m_bar;
};

} // namespace pinbench
