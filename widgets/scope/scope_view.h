#pragma once

#include "widgets/controls/theme.h"
#include "widgets/scope/scope_trigger.h"

#include <QWidget>

class QLabel;
class QTableView;
class QToolButton;

namespace pinbench {

class MessageArea;
class MessageBar;
class OverviewStrip;
class PickList;
class ProgressRow;
class ScopeChart;
class TraceTable;
class TriggerPanel;

/// The one chart of Pinbench, with its tools, its table and its trigger.
class ScopeView : public QWidget
{
    Q_OBJECT

public:
    /// Without a recording, it shows the boards whose channels its source is given.
    explicit ScopeView(MessageArea &messages, std::shared_ptr<const RecordedHistory> recording = nullptr);

    ScopeSource &source() { return m_source; }
    ScopeTrigger &trigger() { return m_trigger; }
    [[nodiscard]] ScopeChart &chart() const { return *m_chart; }
    [[nodiscard]] TriggerPanel &triggerPanel() const { return *m_triggerPanel; }
    /// Its actions are its menu.
    [[nodiscard]] QTableView &table() const { return *m_table; }
    [[nodiscard]] std::optional<ScopeItem> currentItem() const;

    void setLength(double seconds);
    /// Lets the user take signals out.
    void allowRemoving();
    void showMessage(Tone tone, const QString &text);

    void exportCsv(const QString &path);
    [[nodiscard]] bool isExporting() const;
    void exportPicture(const QString &path);

signals:
    void lengthChosen();

protected:
    void showEvent(QShowEvent *event) override;

private:
    QLayout *makeToolRow();
    void makeTable();
    void followTrigger();
    void moveItem(int step);
    void refresh();
    void refreshFigures();
    void showHit(qsizetype hit);
    [[nodiscard]] QString cursorText() const;

    ScopeSource m_source;
    ScopeTrigger m_trigger{m_source};
    ScopeChart *m_chart;
    OverviewStrip *m_strip;
    TraceTable *m_rows;
    QTableView *m_table = nullptr;
    TriggerPanel *m_triggerPanel;
    PickList *m_lengths = nullptr;
    QToolButton *m_pause = nullptr;
    QToolButton *m_cursors = nullptr;
    QToolButton *m_showTrigger = nullptr;
    QLabel *m_facts;
    MessageBar *m_bar;
    ProgressRow *m_progress;
    /// The hit whose copies are on show, because the histories no longer have it.
    std::optional<TriggerHit> m_copiedHit;
    /// What the trigger last held. While the view is still that, the next hit may move it.
    std::optional<TimeSpan> m_held;
    int m_ticks = 0;
};

} // namespace pinbench
