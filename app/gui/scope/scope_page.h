#pragma once

#include "app/bench/signals/signal_id.h"
#include "protocols/base/progress.h"
#include "protocols/base/worker.h"

#include <QWidget>

class QTabWidget;

namespace pinbench {

class Bench;
class MessageArea;
class MessageBar;
class ProgressRow;
class RecordingReader;
class ScopeView;
class SignalSearch;

/// Any signals of any boards on one time axis, and a tab for each recording that is opened.
class ScopePage : public QWidget
{
    Q_OBJECT

public:
    explicit ScopePage(Bench &bench);

    void addSignals(const QList<SignalId> &ids);
    [[nodiscard]] QList<SignalId> shownSignals() const;
    void askToOpen();
    void openRecording(const QString &path);

signals:
    void recordRequested();

private:
    void load();
    void store();
    void readOn(const std::shared_ptr<RecordingReader> &reader, const ProgressPtr &progress);

    Bench &m_bench;
    MessageArea *m_messages;
    MessageBar *m_bar;
    ProgressRow *m_progress;
    SignalSearch *m_search;
    QTabWidget *m_tabs;
    ScopeView *m_live;
    QStringList m_waiting; ///< Recordings to open after the present one.
    bool m_loading = false;
    Worker m_worker;
};

} // namespace pinbench
