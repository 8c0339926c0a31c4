#include "app/gui/check/signal_checkout.h"

#include "app/bench/workshop/workshop.h"
#include "app/gui/check/sheet_rows.h"
#include "app/gui/check/trial_panel.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QTableView>

namespace pinbench {

SignalCheckout::SignalCheckout(Workshop &workshop, MessageBar &bar, std::function<QString()> who)
    : m_workshop(workshop), m_bar(bar), m_setting{workshop.bench(), workshop.record(), std::move(who)},
      m_rows(new SheetRows(workshop.record(), workshop.bench().catalog(), this)),
      m_table(makeTableView(m_rows, tr("Signals to try"), {})), m_panel(new TrialPanel)
{
    shareWidth(*m_table, {49, 16, 35});
    setEmptyHint(*m_table, tr("No signals yet. Import an I/O list, or name them on the Signals page."));
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->installEventFilter(this);
    setFocusProxy(m_table);
    auto *layout = new QHBoxLayout(this);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_panel, 1);

    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &SignalCheckout::beginTrial);
    connect(m_rows, &SheetRows::refreshed, this, &SignalCheckout::followSheet, Qt::QueuedConnection);
    connect(m_panel, &TrialPanel::typed, this, [this] { m_table->setFocus(); });
    connect(m_panel, &TrialPanel::failed, this,
            [this](const QString &message) { m_bar.showMessage(Tone::Bad, message); });
    connect(&workshop.document(), &Document::opened, this, [this] {
        endTrial();
        m_chosen = {};
        m_table->setCurrentIndex({});
    });
}

SignalCheckout::~SignalCheckout() = default;

void SignalCheckout::select(int row)
{
    m_table->setCurrentIndex(m_rows->index(row, SheetRows::Name));
}

bool SignalCheckout::showBoard(const QString &key)
{
    const QList<SheetLine> &lines = m_rows->sheet().lines;
    const auto first =
        std::ranges::find(lines, key, [](const SheetLine &line) { return line.place.boardKey; });
    if (first == lines.end())
        return false;
    const auto row = static_cast<int>(first - lines.begin());
    const int open = m_rows->nextOpen(row);
    select(open >= 0 && lines.at(open).place.boardKey == key ? open : row);
    return true;
}

void SignalCheckout::endTrial()
{
    if (m_trial)
        finishTyping(*window());
    m_trial.reset();
    showJournalTrouble(QString());
    m_panel->setTrial(nullptr);
}

void SignalCheckout::beginTrial()
{
    const int row = m_table->currentIndex().row();
    if (row >= 0)
        m_chosen = m_rows->sheet().lines.at(row).id;
    // The list may only have gained or lost other rows.
    if (row >= 0 && m_trial && m_trial->line().id == m_chosen && m_trial->followSheet())
        return;
    endTrial();
    if (row < 0 || !isVisible() || m_workshop.record().sheet().line(m_chosen) == nullptr)
        return;
    m_trial = std::make_unique<SignalTrial>(m_setting, m_chosen);
    connect(m_trial.get(), &SignalTrial::happened, this, &SignalCheckout::happened);
    connect(m_trial.get(), &SignalTrial::journalTroubled, this, &SignalCheckout::showJournalTrouble);
    connect(m_trial.get(), &SignalTrial::failed, m_panel, &TrialPanel::failed);
    // Queued, because going on to the next signal destroys the trial that has signalled.
    connect(
        m_trial.get(), &SignalTrial::done, this,
        [this, id = m_chosen] {
            if (m_chosen == id)
                advance();
        },
        Qt::QueuedConnection);
    m_panel->setTrial(m_trial.get());
}

void SignalCheckout::followSheet()
{
    if (!m_table->currentIndex().isValid() && m_rows->rowCount() > 0)
        return select(
            static_cast<int>(m_rows->sheet().places.value(m_chosen, std::max(0, m_rows->nextOpen(0)))));
    if (m_trial || isVisible())
        beginTrial();
}

void SignalCheckout::showJournalTrouble(const QString &message)
{
    if (std::exchange(m_journalTrouble, message) == m_bar.text() || !message.isEmpty())
        m_bar.showMessage(Tone::Bad, message);
}

void SignalCheckout::advance()
{
    m_bar.clear();
    // A comment that is being typed belongs to this signal.
    if (m_panel->isAncestorOf(window()->focusWidget()))
        return;
    if (const int row = m_rows->nextOpen(m_table->currentIndex().row() + 1); row >= 0)
        select(row);
    else
        m_bar.showMessage(Tone::Info, tr("Every signal has a result. Save the report."));
}

bool SignalCheckout::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto &key = *static_cast<QKeyEvent *>(event);
    if ((key.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier)) != 0)
        return false;
    if (!isTyping(key)) {
        m_typing = {};
        return m_panel->press(key.key());
    }
    if (key.isAutoRepeat() || (m_typing.hasExpired() && m_panel->press(key.key())))
        return true;
    m_typing.setRemainingTime(1500ms);
    m_bar.showMessage(
        Tone::Info, tr("That was not a comment: Y, N, S and R are keys here. To write one, press C first."));
    return true;
}

void SignalCheckout::showEvent(QShowEvent *event)
{
    if (!event->spontaneous())
        followSheet();
}

void SignalCheckout::hideEvent(QHideEvent *event)
{
    if (!event->spontaneous())
        endTrial();
}

} // namespace pinbench
