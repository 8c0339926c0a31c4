#pragma once

#include "widgets/controls/board_control.h"

#include <QWidget>

namespace pinbench {

/// Base of whatever shows a board's state. It is refreshed when that changes, and only while it is visible.
class LiveWidget : public QWidget
{
    Q_OBJECT

public:
    explicit LiveWidget(BoardControl &control, QWidget *parent = nullptr);

protected:
    virtual void refresh() = 0;
    void showEvent(QShowEvent *event) override;

    [[nodiscard]] BoardControl &control() const { return m_control; }
    [[nodiscard]] Device &device() const { return m_control.device(); }

private:
    BoardControl &m_control;
};

/// Calls `show` for the newest events of this topic in the history, and then for each new one.
void followEvents(const Device &device, Topic topic, QObject *context,
                  const std::function<void(const BoardEvent &)> &show);
/// A word for a reading that is not simply confirmed; otherwise empty.
QString freshnessText(const Reading &reading);
/// The value with its unit, which is the user's for a signal, or a dash.
QString readingText(const Device &device, const QString &name);

} // namespace pinbench
