#pragma once

#include "app/bench/document/scope_setup.h"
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
struct ScopeItem;

/// Any signals of any boards on one time axis, and a tab for each recording that is opened.
class ScopePage : public QWidget
{
    Q_OBJECT

public:
    explicit ScopePage(Bench &bench);

    void addSignals(const QList<SignalRef> &chosen);
    [[nodiscard]] QList<SignalRef> shownSignals() const;
    void askToOpen();
    void openRecording(const QString &path);

signals:
    void recordRequested();

private:
    void followDocument();
    /// Nothing for a signal that has no channel, or whose board has no address.
    [[nodiscard]] std::optional<ScopeItem> itemOf(const SignalRef &signal) const;
    [[nodiscard]] SignalRef signalOf(const ScopeItem &item) const;
    void showTraces();
    void showTrigger();
    void storeTraces();
    void storeTrigger();
    void edit(const QString &what, const ScopeSetup &setup, bool merges = false);
    void readOn(const std::shared_ptr<RecordingReader> &reader, const ProgressPtr &progress);

    Bench &m_bench;
    MessageArea *m_messages;
    MessageBar *m_bar;
    ProgressRow *m_progress;
    SignalSearch *m_search;
    QTabWidget *m_tabs;
    ScopeView *m_live;
    QStringList m_waiting; ///< Recordings to open after the present one.
    ScopeSetup m_shown;    ///< As the document had it when the page last followed it.
    bool m_showing = false;
    bool m_editing = false;
    Worker m_worker;
};

} // namespace pinbench
