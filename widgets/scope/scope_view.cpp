#include "widgets/scope/scope_view.h"

#include "protocols/base/text.h"
#include "protocols/base/whole_file.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/progress_row.h"
#include "widgets/controls/tables.h"
#include "widgets/scope/overview_strip.h"
#include "widgets/scope/scope_chart.h"
#include "widgets/scope/scope_export.h"
#include "widgets/scope/trace_table.h"
#include "widgets/scope/trigger_panel.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QFileInfo>
#include <QMenu>
#include <QSplitter>
#include <QTableView>

namespace pinbench {

namespace {

constexpr std::array viewLengths{2.0, 10.0, 30.0, 60.0, 300.0, 1800.0, 7200.0, 36000.0};

} // namespace

ScopeView::ScopeView(MessageArea &messages, std::shared_ptr<const RecordedHistory> recording)
    : m_source(std::move(recording)), m_chart(new ScopeChart(m_source.clock(), m_source.isLive())),
      m_strip(new OverviewStrip(*m_chart)), m_rows(new TraceTable(m_source, this)),
      m_triggerPanel(new TriggerPanel(m_source, m_trigger, [this] { return m_chart->length(); })),
      m_facts(hintLabel()), m_bar(new MessageBar(MessageBar::Closing::ByUser)), m_progress(new ProgressRow)
{
    m_bar->setObjectName(u"scope"_s);
    m_facts->setObjectName(u"facts"_s);
    m_facts->setWordWrap(false);
    m_facts->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_progress->setAutoFillBackground(true);
    messages.add(m_bar, this);
    messages.add(m_progress, this);
    makeTable();

    auto *upper = new QWidget;
    auto *plot = new QVBoxLayout;
    plot->setSpacing(3);
    plot->addWidget(m_chart, 1);
    plot->addWidget(m_strip);
    auto *sides = new QHBoxLayout(upper);
    sides->setContentsMargins({});
    sides->addLayout(plot, 1);
    sides->addWidget(m_triggerPanel);
    m_triggerPanel->hide();
    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(upper);
    splitter->addWidget(m_table);
    splitter->setSizes({3000, 1100});
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(makeToolRow());
    layout->addWidget(m_facts);
    if (const RecordedHistory *file = m_source.recording(); file != nullptr && !file->notices.isEmpty()) {
        auto *notices = new MessageBar(MessageBar::Closing::ByOwner);
        notices->setObjectName(u"notices"_s);
        layout->addWidget(notices);
        notices->showMessage(Tone::Warning, file->notices.join(u' '));
    }
    layout->addWidget(splitter, 1);

    connect(&m_source, &ScopeSource::itemsChanged, this, [this] {
        m_copiedHit.reset();
        refresh();
        refreshFigures();
    });
    connect(m_chart, &ScopeChart::viewChanged, this, [this] {
        refresh();
        refreshFigures();
    });
    followTrigger();
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        // A recording changes only in its colours.
        if (!isVisible() || (m_chart->isPaused() && m_ticks++ % 10 != 0))
            return;
        refresh();
        if (m_chart->isPaused() || m_ticks++ % 5 == 0)
            refreshFigures();
    });
    timer->start(50ms);
    refresh();
    m_chart->resetView();
}

void ScopeView::followTrigger()
{
    connect(m_triggerPanel, &TriggerPanel::hitChosen, this, &ScopeView::showHit);
    connect(m_triggerPanel, &TriggerPanel::failed, this,
            [this](const QString &message) { showMessage(Tone::Bad, message); });
    connect(&m_trigger, &ScopeTrigger::changed, this, [this] {
        QList<double> times;
        std::ranges::transform(m_trigger.hits(), std::back_inserter(times), &TriggerHit::time);
        m_chart->setHits(times);
        m_showTrigger->setText(m_trigger.isArmed() ? tr("Trigger, armed") : tr("Trigger"));
        m_bar->clear();
    });
    connect(&m_trigger, &ScopeTrigger::caught, this, [this](qsizetype hit) {
        // Not while the user is looking at something.
        if (m_source.isLive() && m_chart->isPaused() &&
            (m_held != m_chart->frame().span || m_chart->frame().cursors[0]))
            return;
        showHit(hit);
        m_held = m_chart->frame().span;
    });
    connect(&m_trigger, &ScopeTrigger::lost, this, [this] {
        showMessage(Tone::Warning, tr("The trigger is disarmed, because its signal has left the scope."));
    });
}

bool ScopeView::isExporting() const
{
    return m_progress->isBusy();
}

QLayout *ScopeView::makeToolRow()
{
    m_lengths = new PickList(tr("Time window"));
    m_lengths->addItems({tr("2 seconds"), tr("10 seconds"), tr("30 seconds"), tr("1 minute"), tr("5 minutes"),
                         tr("30 minutes"), tr("2 hours"), tr("10 hours")});
    m_lengths->setPlaceholderText(tr("Zoomed"));
    connect(m_lengths, &QComboBox::activated, this, [this](int index) {
        setLength(viewLengths.at(index));
        emit lengthChosen();
    });
    m_pause = toolButton(u"pause"_s, tr("Pause"));
    connect(m_pause, &QToolButton::clicked, m_chart, &ScopeChart::setPaused);
    QToolButton *reset = toolButton(u"fit"_s, tr("Reset view"));
    connect(reset, &QToolButton::clicked, m_chart, &ScopeChart::resetView);
    m_cursors = toolButton(u"cursors"_s, tr("Cursors"));
    connect(m_cursors, &QToolButton::clicked, this, [this](bool on) {
        const TimeSpan span = m_chart->frame().span;
        m_chart->setCursorTime(0, on ? std::optional(span.start + span.length() / 3) : std::nullopt);
        m_chart->setCursorTime(1, on ? std::optional(span.end - span.length() / 3) : std::nullopt);
    });
    m_showTrigger = toolButton(u"trigger"_s, tr("Trigger"));
    connect(m_showTrigger, &QToolButton::toggled, m_triggerPanel, &QWidget::setVisible);
    QToolButton *save = toolButton(u"export"_s, tr("Export"));
    auto *menu = new QMenu(save);
    menu->addAction(tr("What is in view, as CSV…"), this, [this] {
        askFileToSave(this, tr("Export"), tr("Tables (*.csv)"), u"scope.csv"_s,
                      std::bind_front(&ScopeView::exportCsv, this));
    });
    menu->addAction(tr("What is in view, as a picture…"), this, [this] {
        askFileToSave(this, tr("Export"), tr("PNG pictures (*.png)"), u"scope.png"_s,
                      std::bind_front(&ScopeView::exportPicture, this));
    });
    save->setMenu(menu);
    save->setPopupMode(QToolButton::InstantPopup);

    auto *row = new QHBoxLayout;
    for (QWidget *widget : std::initializer_list<QWidget *>{m_lengths, m_pause, reset, m_cursors})
        row->addWidget(widget);
    row->addStretch();
    row->addWidget(m_showTrigger);
    row->addWidget(save);
    for (QToolButton *button : {m_pause, m_cursors, m_showTrigger})
        button->setCheckable(true);
    if (!m_source.isLive())
        m_pause->hide();
    return row;
}

void ScopeView::makeTable()
{
    m_table = makeTableView(m_rows, tr("Signals of the scope"), {});
    shareWidth(*m_table, {24, 12, 11, 8, 9, 9, 9, 7, 22});
    m_table->setMinimumHeight(3 * fontMetrics().height());
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
    const auto add = [this](const QString &text, const QKeySequence &keys, const std::function<void()> &run) {
        QAction *action = m_table->addAction(text, keys, this, run);
        action->setShortcutContext(Qt::WidgetShortcut);
        return action;
    };
    add(tr("Move up"), Qt::CTRL | Qt::Key_Up, [this] { moveItem(-1); });
    add(tr("Move down"), Qt::CTRL | Qt::Key_Down, [this] { moveItem(1); });
    QAction *rate = add(tr("Show the rate"), {}, [this] {
        QList<ScopeItem> items = m_source.items();
        items[m_table->currentIndex().row()].rate ^= true;
        m_source.setItems(items);
    });
    rate->setCheckable(true);
    const auto offerRate = [this, rate] {
        const std::optional<ScopeItem> item = currentItem();
        rate->setEnabled(item && m_source.isCounter(m_table->currentIndex().row()));
        rate->setChecked(item && item->rate);
    };
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this, offerRate);
    connect(m_rows, &QAbstractItemModel::modelReset, this, offerRate);
}

void ScopeView::allowRemoving()
{
    m_table
        ->addAction(tr("Remove from the scope"), Qt::Key_Delete, this,
                    [this] {
                        const int row = m_table->currentIndex().row();
                        QList<ScopeItem> items = m_source.items();
                        if (currentItem())
                            items.removeAt(row);
                        m_source.setItems(items);
                        m_table->selectRow(std::min(row, m_rows->rowCount() - 1));
                    })
        ->setShortcutContext(Qt::WidgetShortcut);
}

std::optional<ScopeItem> ScopeView::currentItem() const
{
    const int row = m_table->currentIndex().row();
    return row >= 0 && row < m_source.items().size() ? std::optional(m_source.items().at(row)) : std::nullopt;
}

void ScopeView::moveItem(int step)
{
    const int row = m_table->currentIndex().row();
    QList<ScopeItem> items = m_source.items();
    if (!currentItem() || row + step < 0 || row + step >= items.size())
        return;
    items.move(row, row + step);
    m_source.setItems(items);
    m_table->selectRow(row + step);
}

void ScopeView::setLength(double seconds)
{
    m_chart->setLength(seconds);
}

void ScopeView::showMessage(Tone tone, const QString &text)
{
    m_bar->showMessage(tone, text);
}

void ScopeView::showEvent(QShowEvent * /*event*/)
{
    refresh();
    refreshFigures();
}

void ScopeView::refresh()
{
    const TimeSpan view = m_chart->frame().span;
    if (m_copiedHit && (view.end < m_copiedHit->copied.start || view.start > m_copiedHit->copied.end))
        m_copiedHit.reset();
    TimeSpan extent = m_source.extent();
    if (m_copiedHit)
        extent.start = m_copiedHit->copied.start;
    m_chart->setTraces(m_copiedHit ? m_copiedHit->copies : m_source.traces(view));
    m_chart->advance(extent);
}

QString ScopeView::cursorText() const
{
    const auto &[first, second] = m_chart->frame().cursors;
    const auto at = [this](const QString &letter, std::optional<double> time) {
        return time ? letter + u' ' + m_source.clock()(*time).toString(u"HH:mm:ss.zzz") : QString();
    };
    return dotted({at(u"A"_s, first), at(u"B"_s, second),
                   first && second ? u"B − A = "_s + durationText(*second - *first) : QString()});
}

void ScopeView::refreshFigures()
{
    const ScopeFrame &frame = m_chart->frame();
    m_rows->refresh(m_chart->painter().traces(), frame);
    m_strip->setExtent(m_source.extent());
    m_pause->setChecked(m_chart->isPaused());
    m_cursors->setChecked(frame.cursors[0] || frame.cursors[1]);
    const auto chosen = std::ranges::find_if(
        viewLengths, [&frame](double length) { return std::abs(length - frame.span.length()) < 1e-3; });
    if (!m_lengths->view()->isVisible())
        m_lengths->setCurrentIndex(
            chosen == viewLengths.end() ? -1 : static_cast<int>(chosen - viewLengths.begin()));
    const QDate date = m_source.clock()(frame.span.end).date();
    const QString cursors = cursorText();
    const double interval = m_source.interval();
    m_facts->setText(
        dotted({cursors, m_chart->isPaused() && date.year() > 1970 ? date.toString(Qt::ISODate) : QString(),
                interval > 0 ? (m_source.isLive() ? tr("Read every %1, so no time is finer than that")
                                                  : tr("A row about every %1"))
                                   .arg(durationText(interval))
                             : QString(),
                cursors.isEmpty() ? tr("Wheel zooms, drag pans, click sets a cursor") : QString()}));
}

void ScopeView::showHit(qsizetype hit)
{
    const TriggerHit &caught = m_trigger.hits().at(hit);
    const TimeSpan span = ScopeTrigger::around(
        caught.time, caught.copies.isEmpty()
                         ? (m_source.isLive() ? m_chart->length()
                                              : std::min(m_chart->length(), m_chart->frame().span.length()))
                         : caught.copied.length());
    const bool gone = std::ranges::any_of(caught.copies, [&](const Trace &copy) {
        const double first = copy.series.valueAt(span.start)
                                 ? span.start
                                 : copy.series.timeAfter(span.start).value_or(span.end);
        return !copy.earlier && copy.item < m_source.items().size() && copy.series.valueAt(first) &&
               !m_source.traceOf(copy.item).series.valueAt(first);
    });
    m_copiedHit = gone ? std::optional(caught) : std::nullopt;
    TimeSpan extent = m_source.extent();
    extent.start = std::min(extent.start, gone ? span.start : extent.start);
    m_chart->advance(extent);
    // The table would go on measuring between them.
    for (const std::size_t which : {0, 1}) {
        if (const std::optional<double> at = m_chart->frame().cursors.at(which);
            at && (at < span.start || at > span.end))
            m_chart->setCursorTime(which, std::nullopt);
    }
    m_chart->showSpan(span);
}

void ScopeView::exportCsv(const QString &path)
{
    QList<Trace> shown = m_chart->painter().traces();
    shown.removeIf([](const Trace &trace) { return !trace.visible; });
    if (shown.isEmpty() || m_progress->isBusy())
        return showMessage(Tone::Warning,
                           shown.isEmpty() ? tr("No signal is shown.") : tr("An export is under way."));
    if (!m_source.isLive() && QFileInfo(path) == QFileInfo(m_source.recording()->path))
        return showMessage(
            Tone::Bad, tr("The export would take the place of the whole recording. Give it another name."));
    const TimeSpan span{m_chart->frame().span.start,
                        std::min(m_chart->frame().span.end, m_chart->frame().until)};
    whenDone(exportTraces(path, copiedTraces(shown, span), span, m_source.clock(),
                          m_progress->begin(tr("Exporting"))),
             this, [this, path](const Result<qint64> &rows) {
                 m_progress->end();
                 if (rows || rows.error().kind != ErrorKind::Cancelled)
                     showMessage(rows ? Tone::Good : Tone::Bad,
                                 rows ? tr("Rows saved to %1: %2.").arg(path).arg(*rows)
                                      : rows.error().text());
             });
}

void ScopeView::exportPicture(const QString &path)
{
    const ScopeFrame &frame = m_chart->frame();
    const auto at = [this](double time) { return m_source.clock()(time).toString(u"yyyy-MM-dd HH:mm:ss"); };
    const QStringList heading{m_source.origin(),
                              dotted({tr("%1 to %2").arg(at(frame.span.start), at(frame.span.end)),
                                      (m_source.isLive() ? tr("Read every %1") : tr("A row about every %1"))
                                          .arg(durationText(m_source.interval())),
                                      cursorText()})};
    QBuffer png;
    m_bar->showOutcome(
        scopePicture(m_chart->painter().traces(), frame, m_source.clock(), heading).save(&png, "PNG")
            ? writeWholeFile(path, png.data())
            : invalid(tr("The chart could not be turned into a picture.")),
        tr("The picture was saved to %1.").arg(path));
}

} // namespace pinbench
