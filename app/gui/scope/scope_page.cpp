#include "app/gui/scope/scope_page.h"

#include "app/bench/live/bench.h"
#include "app/bench/recording/recording_reader.h"
#include "app/gui/signals/signal_search.h"
#include "protocols/base/text.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/progress_row.h"
#include "widgets/controls/questions.h"
#include "widgets/scope/scope_chart.h"
#include "widgets/scope/scope_view.h"
#include "widgets/scope/trigger_panel.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QScopedValueRollback>
#include <QTabBar>
#include <QTabWidget>

namespace pinbench {

ScopePage::ScopePage(Bench &bench)
    : m_bench(bench), m_messages(new MessageArea(*this)), m_bar(new MessageBar(MessageBar::Closing::ByUser)),
      m_progress(new ProgressRow), m_search(new SignalSearch(bench.catalog())), m_tabs(new QTabWidget),
      m_live(new ScopeView(*m_messages))
{
    m_bar->setObjectName(u"page"_s);
    m_progress->setObjectName(u"opening"_s);
    m_progress->setAutoFillBackground(true);
    m_messages->add(m_bar);
    m_messages->add(m_progress);
    m_search->setAccessibleName(tr("Add a signal"));
    m_search->setPlaceholderText(tr("Add a signal: type its tag, label or channel"));
    m_live->allowRemoving();
    // Tab would stop at a tab bar that is hidden.
    m_tabs->setFocusProxy(nullptr);
    m_tabs->setFocusPolicy(Qt::NoFocus);
    m_tabs->setDocumentMode(true);
    m_tabs->setTabBarAutoHide(true);
    m_tabs->setTabsClosable(true);
    m_tabs->tabBar()->setAccessibleName(tr("Live, or a recording"));
    m_tabs->addTab(m_live, tr("Live"));
    m_tabs->tabBar()->setTabButton(0, QTabBar::RightSide, nullptr);
    QToolButton *record = toolButton(u"record"_s, tr("Record these…"));
    QToolButton *open = toolButton(u"import"_s, tr("Open a recording…"));

    auto *top = new QHBoxLayout;
    top->addWidget(headingLabel(tr("Scope"), 1.45));
    top->addSpacing(8);
    top->addWidget(m_search, 1);
    top->addWidget(record);
    top->addWidget(open);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_messages);

    connect(m_search, &SignalSearch::chosen, this, [this](const SignalRef &signal) { addSignals({signal}); });
    connect(m_tabs, &QTabWidget::currentChanged, this, [this, record](int index) {
        m_search->setEnabled(index == 0);
        record->setEnabled(index == 0);
    });
    connect(record, &QToolButton::clicked, this, &ScopePage::recordRequested);
    connect(open, &QToolButton::clicked, this, &ScopePage::askToOpen);
    connect(m_tabs, &QTabWidget::tabCloseRequested, this, [this](int index) {
        const QPointer view = static_cast<ScopeView *>(m_tabs->widget(index));
        if (index > 0 && view->isExporting())
            askToChoose(this, tr("Close the recording?"), tr("An export is under way, and would be stopped."),
                        {{tr("Close the recording"), [view] { delete view; }}});
        else if (index > 0)
            delete view;
    });
    followDocument();
}

void ScopePage::followDocument()
{
    connect(&m_live->source(), &ScopeSource::itemsChanged, this, &ScopePage::storeTraces);
    connect(&m_live->triggerPanel(), &TriggerPanel::setUpChanged, this, &ScopePage::storeTrigger);
    connect(m_live, &ScopeView::lengthChosen, this, [this] {
        ScopeSetup setup = m_bench.workspace().scope;
        setup.seconds = m_live->chart().length();
        edit(tr("Change the scope’s time window"), setup, true);
    });
    const auto follow = [this](const DocumentChange &change) {
        if (!change.scope && change.signalsOf.isEmpty() && change.boards.isEmpty())
            return;
        const ScopeSetup before = std::exchange(m_shown, m_bench.workspace().scope);
        showTraces();
        if (m_editing)
            return;
        // A spare channel that has only got a signal is still the same trigger.
        const std::optional<ScopeItem> meant =
            m_shown.triggerSignal ? itemOf(*m_shown.triggerSignal) : std::nullopt;
        const std::optional<ScopeItem> chosen = m_live->triggerPanel().item();
        const bool otherSignal = before.triggerSignal != m_shown.triggerSignal && meant &&
                                 !(chosen && chosen->isSameSignal(*meant));
        if (change.opened || otherSignal || before.trigger != m_shown.trigger)
            showTrigger();
        if (change.opened || before.seconds != m_shown.seconds)
            m_live->setLength(m_shown.seconds);
        if (change.opened) {
            m_live->trigger().clear();
            m_live->chart().resetView();
        }
    };
    connect(&m_bench.document(), &Document::changed, this, follow);
    follow({.opened = true, .scope = true});
}

std::optional<ScopeItem> ScopePage::itemOf(const SignalRef &signal) const
{
    const PlacedSignal placed = m_bench.workspace().signalSet.resolve(signal).value_or(PlacedSignal());
    Device *device = placed.hasChannel() ? m_bench.boardWithKey(placed.place.boardKey) : nullptr;
    return device != nullptr ? std::optional(ScopeItem{device, placed.place.channel, placed.id.text})
                             : std::nullopt;
}

SignalRef ScopePage::signalOf(const ScopeItem &item) const
{
    return m_bench.workspace().signalSet.on({m_bench.entry(*item.device).key(), item.channel}).ref();
}

void ScopePage::showTraces()
{
    const QScopedValueRollback showing(m_showing, true);
    QList<ScopeItem> items;
    for (const ScopeSetup::Shown &shown : std::as_const(m_shown.traces)) {
        if (std::optional<ScopeItem> item = itemOf(shown.signal)) {
            item->visible = !shown.hidden;
            item->rate = shown.rate;
            items.append(*item);
        }
    }
    m_live->source().setItems(items);
}

void ScopePage::showTrigger()
{
    m_live->trigger().disarm();
    const bool hasSignal = m_shown.triggerSignal && !m_live->source().items().isEmpty();
    m_live->triggerPanel().setUp(hasSignal ? itemOf(*m_shown.triggerSignal) : std::nullopt, m_shown.trigger);
}

void ScopePage::edit(const QString &what, const ScopeSetup &setup, bool merges)
{
    const QScopedValueRollback editing(m_editing, true);
    const auto change = [setup](Workspace &workspace) {
        workspace.scope = setup;
        return Result<void>();
    };
    std::ignore = m_bench.document().edit(what, change,
                                          merges ? Document::Merge::WithSameName : Document::Merge::Never);
}

void ScopePage::storeTraces()
{
    if (m_showing)
        return;
    ScopeSetup setup = m_bench.workspace().scope;
    QList<ScopeSetup::Shown> traces;
    for (const ScopeItem &item : m_live->source().items())
        traces.append({signalOf(item), !item.visible, item.rate});
    // Signals that wait for a channel or an address are not drawn, and stay.
    setup.traces.removeIf(
        [this](const ScopeSetup::Shown &shown) { return itemOf(shown.signal).has_value(); });
    setup.traces = traces + setup.traces;
    edit(tr("Change the scope’s signals"), setup);
}

void ScopePage::storeTrigger()
{
    ScopeSetup setup = m_bench.workspace().scope;
    const std::optional<ScopeItem> item = m_live->triggerPanel().item();
    setup.triggerSignal = item ? std::optional(signalOf(*item)) : std::nullopt;
    setup.trigger = m_live->triggerPanel().rule();
    edit(tr("Change the trigger"), setup, true);
}

void ScopePage::addSignals(const QList<SignalRef> &chosen)
{
    constexpr qsizetype mostTraces = 200;
    ScopeSetup setup = m_bench.workspace().scope;
    bool full = false;
    for (const SignalRef &signal : chosen) {
        if (const auto there = std::ranges::find(setup.traces, signal, &ScopeSetup::Shown::signal);
            there != setup.traces.end())
            there->hidden = false;
        else if (full = setup.traces.size() >= mostTraces; !full)
            setup.traces.append({signal});
    }
    const bool waits =
        std::ranges::any_of(chosen, [this](const SignalRef &signal) { return !itemOf(signal); });
    m_bar->showMessage(Tone::Warning,
                       full ? tr("The scope takes %1 signals, and the others were left out.").arg(mostTraces)
                       : waits ? tr("A signal is drawn once it has a channel, and its board an address.")
                               : QString());
    edit(tr("Add signals to the scope"), setup);
    m_tabs->setCurrentIndex(0);
}

QList<SignalRef> ScopePage::shownSignals() const
{
    QList<SignalRef> chosen;
    for (const ScopeSetup::Shown &shown : m_bench.workspace().scope.traces) {
        if (!shown.hidden)
            chosen.append(shown.signal);
    }
    return chosen;
}

void ScopePage::askToOpen()
{
    askFileToOpen(this, tr("Open a recording"), tr("Recordings (*.csv *.tsv *.txt);;All files (*)"),
                  std::bind_front(&ScopePage::openRecording, this));
}

void ScopePage::openRecording(const QString &path)
{
    if (m_progress->isBusy())
        return m_waiting.append(path);
    readOn(std::make_shared<RecordingReader>(path), m_progress->begin(tr("Opening a recording")));
}

void ScopePage::readOn(const std::shared_ptr<RecordingReader> &reader, const ProgressPtr &progress)
{
    using Opened = Result<std::shared_ptr<const RecordedHistory>>;
    // The function gives null for as long as there is more to read.
    const auto readPiece = [reader]() -> Opened {
        TRY_LET(more, reader->readSome());
        return more ? nullptr : reader->finish();
    };
    m_worker.run(readPiece, [this, reader, progress](const Opened &opened) {
        if (progress->isCancelled() || !opened || *opened)
            m_progress->end();
        if (progress->isCancelled())
            return m_waiting.clear();
        if (!m_progress->isBusy() && !m_waiting.isEmpty())
            openRecording(m_waiting.takeFirst());
        if (!opened)
            return m_bar->showMessage(Tone::Bad, opened.error().text());
        if (!*opened) {
            emit progress->advanced(tr("Opening a recording"), reader->position(), reader->size());
            return readOn(reader, progress);
        }
        m_bar->clear();
        const RecordedHistory &recording = **opened;
        auto *view = new ScopeView(*m_messages, *opened);
        m_tabs->setCurrentIndex(
            m_tabs->addTab(view, QFileInfo(recording.path).fileName().replace(u'&', u"&&"_s)));
        m_tabs->tabBar()
            ->tabButton(m_tabs->currentIndex(), QTabBar::RightSide)
            ->setAccessibleName(tr("Close the recording"));
        m_tabs->setTabToolTip(m_tabs->currentIndex(), plainToolTip(recording.path));
    });
}

} // namespace pinbench
