#include "app/gui/scope/scope_page.h"

#include "app/bench/bench.h"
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

    connect(m_search, &SignalSearch::chosen, this, [this](const SignalId &id) { addSignals({id}); });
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
    connect(&m_live->source(), &ScopeSource::itemsChanged, this, &ScopePage::store);
    connect(m_live, &ScopeView::lengthChosen, this, &ScopePage::store);
    connect(&m_live->triggerPanel(), &TriggerPanel::setUpChanged, this, [this] {
        ScopeSetup setup = m_bench.scope();
        const std::optional<ScopeItem> item = m_live->triggerPanel().item();
        setup.triggerSignal =
            item ? std::optional(SignalId{m_bench.entry(*item->device).key(), item->channel}) : std::nullopt;
        setup.trigger = m_live->triggerPanel().rule();
        m_bench.setScope(setup);
    });
    connect(&bench, &Bench::removing, this, &ScopePage::load);
    connect(&bench.catalog(), &SignalCatalog::changed, this, &ScopePage::load);
    const auto begin = [this] {
        load();
        m_live->trigger().clear();
        const ScopeSetup &setup = m_bench.scope();
        Device *watched = setup.triggerSignal ? m_bench.boardWithKey(setup.triggerSignal->boardKey) : nullptr;
        m_live->triggerPanel().setUp(watched != nullptr && !m_live->source().items().isEmpty()
                                         ? std::optional(ScopeItem{watched, setup.triggerSignal->channel})
                                         : std::nullopt,
                                     setup.trigger);
        m_live->setLength(setup.seconds);
        m_live->chart().resetView();
    };
    connect(&bench, &Bench::replaced, this, begin);
    begin();
}

void ScopePage::load()
{
    const QScopedValueRollback loading(m_loading, true);
    QList<ScopeItem> items;
    for (const ScopeSetup::Shown &shown : m_bench.scope().traces) {
        if (Device *device = m_bench.boardWithKey(shown.id.boardKey))
            items.append({.device = device,
                          .channel = shown.id.channel,
                          .visible = !shown.hidden,
                          .rate = shown.rate});
    }
    m_live->source().setItems(items);
}

void ScopePage::store()
{
    if (m_loading)
        return;
    ScopeSetup setup = m_bench.scope();
    setup.traces.clear();
    for (const ScopeItem &item : m_live->source().items())
        setup.traces.append({{m_bench.entry(*item.device).key(), item.channel}, !item.visible, item.rate});
    setup.seconds = m_live->chart().length();
    m_bench.setScope(setup);
}

void ScopePage::addSignals(const QList<SignalId> &ids)
{
    constexpr qsizetype mostTraces = 200;
    ScopeSetup setup = m_bench.scope();
    bool full = false;
    for (const SignalId &id : ids) {
        if (const auto there = std::ranges::find(setup.traces, id, &ScopeSetup::Shown::id);
            there != setup.traces.end())
            there->hidden = false;
        else if (full = setup.traces.size() >= mostTraces; !full)
            setup.traces.append({id});
    }
    m_bar->showMessage(Tone::Warning,
                       full ? tr("The scope takes %1 signals, and the others were left out.").arg(mostTraces)
                            : QString());
    m_bench.setScope(setup);
    load();
    m_tabs->setCurrentIndex(0);
}

QList<SignalId> ScopePage::shownSignals() const
{
    QList<SignalId> ids;
    for (const ScopeSetup::Shown &shown : m_bench.scope().traces) {
        if (!shown.hidden)
            ids.append(shown.id);
    }
    return ids;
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
    // It gives null for as long as there is more to read.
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
