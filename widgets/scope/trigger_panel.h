#pragma once

#include "widgets/scope/scope_trigger.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace pinbench {

class PickList;

/// Sets a trigger up, and lists its hits.
class TriggerPanel : public QWidget
{
    Q_OBJECT

public:
    /// `length` gives how much time the scope shows.
    TriggerPanel(ScopeSource &source, ScopeTrigger &trigger, const std::function<double()> &length);

    [[nodiscard]] std::optional<ScopeItem> item() const;
    [[nodiscard]] TriggerRule rule() const;
    void setUp(const std::optional<ScopeItem> &item, const TriggerRule &rule);

signals:
    /// By the user.
    void setUpChanged();
    void hitChosen(qsizetype hit);
    void failed(const QString &message);

private:
    void listSignals();
    [[nodiscard]] Result<double> level() const;
    void toggle();
    void refresh();
    void saveHits(const QString &path);

    ScopeSource &m_source;
    ScopeTrigger &m_trigger;
    std::function<double()> m_length;
    QList<ScopeItem> m_listed;
    std::optional<ScopeItem> m_meant;
    PickList *m_signal;
    PickList *m_slope;
    QLineEdit *m_level;
    QLabel *m_unit;
    QCheckBox *m_repeats;
    QPushButton *m_arm;
    QLabel *m_state;
    QListWidget *m_hits;
};

} // namespace pinbench
