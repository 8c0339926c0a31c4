#pragma once

#include "widgets/controls/live_widget.h"

class QPushButton;

namespace pinbench {

/// A button for one of a board's actions, followed by its parameters or else by what it does.
/// Its object name is the action's name.
class ActionRow : public LiveWidget
{
    Q_OBJECT

public:
    ActionRow(BoardControl &control, const Action &action, QWidget *parent = nullptr);
    [[nodiscard]] QPushButton *button() const { return m_button; }

protected:
    void refresh() override;

private:
    QWidget *makeField(const Parameter &parameter);
    QWidget *makeTickList(const Parameter &parameter, const QString &spoken);
    void run();

    Action m_action;
    QPushButton *m_button;
    /// By parameter: what the user has entered.
    QList<std::function<QString()>> m_entries;
};

/// A card with a row for each of the topic's actions; null if it has none.
QWidget *actionsCard(BoardControl &control, Topic topic);

} // namespace pinbench
