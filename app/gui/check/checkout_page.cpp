#include "app/gui/check/checkout_page.h"

#include "app/bench/document/signal_edits.h"
#include "app/bench/report/cabinet_report.h"
#include "app/bench/workshop/workshop.h"
#include "app/gui/check/chime.h"
#include "app/gui/check/plan_checkout.h"
#include "app/gui/check/plan_chooser.h"
#include "app/gui/check/run_list.h"
#include "app/gui/check/signal_checkout.h"
#include "app/gui/dialogs/parts.h"
#include "protocols/base/disk.h"
#include "protocols/base/text.h"
#include "protocols/base/window_settings.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDir>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace pinbench {

CheckoutPage::CheckoutPage(Workshop &workshop)
    : m_workshop(workshop), m_bar(new MessageBar(MessageBar::Closing::ByUser)),
      m_offer(new MessageBar(MessageBar::Closing::ByUser)), m_tally(hintLabel()), m_operator(new QLineEdit),
      m_sound(new QCheckBox(tr("Sound"))), m_tabs(new QTabWidget)
{
    const auto who = [this] { return m_operator->text().simplified(); };
    m_signals = new SignalCheckout(workshop, *m_bar, who);
    m_plans = new PlanCheckout(workshop, *m_bar, who);
    auto *runs = new RunList(workshop.record());
    m_tabs->tabBar()->setAccessibleName(tr("Kind of check"));
    m_tabs->addTab(m_signals, tr("Signal by signal"));
    m_tabs->addTab(m_plans, tr("Plans"));
    m_tabs->addTab(runs, tr("Runs"));
    m_bar->setObjectName(u"checkout"_s);
    m_offer->setObjectName(u"offer"_s);
    m_offer->addButton(actionButton(tr("Try all its channels"), this, [this] { nameChannels(); }));
    auto *messages = new MessageArea(*this);
    messages->add(m_bar);
    messages->add(m_offer);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(makeTitleRow());
    layout->addWidget(m_tabs, 1);
    layout->addWidget(messages);

    connect(m_signals, &SignalCheckout::happened, this, [this](SignalTrial::Event event) {
        if (m_sound->isChecked())
            playChime(event);
    });
    connect(m_plans, &PlanCheckout::askingChanged, this, [this] { emit askingChanged(m_plans->isAsking()); });
    connect(runs, &RunList::reportRequested, this, [this](const Report &run) { askToSave(documentOf(run)); });
    connect(
        m_tabs, &QTabWidget::tabBarClicked, this, [this] { m_tabs->currentWidget()->setFocus(); },
        Qt::QueuedConnection);
    connect(m_tabs, &QTabWidget::currentChanged, m_offer, &MessageBar::clear);
    connect(&workshop.record(), &Record::changed, this, &CheckoutPage::showTally);
    connect(&workshop.planRunner(), &PlanRunner::changed, this, &CheckoutPage::showTally);
    connect(&workshop.bench().catalog(), &SignalCatalog::changed, this, &CheckoutPage::showTally);
    for (MessageBar *bar : {m_bar, m_offer})
        connect(&workshop.document(), &Document::opened, bar, &MessageBar::clear);
    showTally();
}

QLayout *CheckoutPage::makeTitleRow()
{
    const QSettings settings(windowSettingsPath(), QSettings::IniFormat);
    m_tally->setObjectName(u"tally"_s);
    // A second line must not move the list.
    m_tally->setFixedHeight(2 * fontMetrics().lineSpacing());
    m_operator->setAccessibleName(tr("Operator"));
    m_operator->setPlaceholderText(tr("Your name, for the report"));
    m_operator->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 24);
    m_operator->setText(settings.value(u"operator"_s).toString());
    m_sound->setChecked(settings.value(u"sound"_s, true).toBool());
    connect(m_operator, &QLineEdit::textEdited, this, [](const QString &name) {
        std::ignore = storeWindowSettings({{u"operator"_s, name}});
    });
    // Results that were taken before the name was typed get it afterwards.
    markAsName(*m_operator);
    connect(m_operator, &QLineEdit::editingFinished, this,
            [this, since = QDateTime::currentDateTime().addSecs(-1)] {
                m_workshop.record().sign(m_operator->text().simplified(), since);
            });
    connect(m_operator, &QLineEdit::returnPressed, this, &CheckoutPage::takeKeyboard);
    connect(m_sound, &QCheckBox::clicked, this, [this](bool on) {
        std::ignore = storeWindowSettings({{u"sound"_s, on}});
        takeKeyboard();
    });
    QToolButton *report = toolButton(u"export"_s, tr("Report…"));
    connect(report, &QToolButton::clicked, this, [this] {
        finishTyping(*window());
        m_workshop.bench().leftovers().refresh();
        askToSave(cabinetReport(m_workshop.workspace(), m_workshop.bench().leftovers().entries()));
    });
    auto *row = new QHBoxLayout;
    row->addWidget(headingLabel(tr("Checkout"), 1.45));
    row->addSpacing(8);
    row->addWidget(m_tally, 1);
    for (QWidget *widget : std::initializer_list<QWidget *>{m_operator, m_sound, report})
        row->addWidget(widget);
    return row;
}

void CheckoutPage::showTally()
{
    m_tally->setText(m_workshop.record().sheet().tally());
    // The run has taken the name, and an answer must not land in it.
    m_operator->setEnabled(!m_workshop.planRunner().control());
}

void CheckoutPage::takeKeyboard()
{
    if (m_workshop.planRunner().control())
        m_tabs->setCurrentWidget(m_plans);
    m_tabs->currentWidget()->setFocus();
}

void CheckoutPage::showBoard(const Device &device)
{
    m_offeredKey = m_workshop.bench().entry(device).key();
    m_plans->chooser().preferBoard(m_offeredKey);
    const bool lacksSignals = !m_signals->showBoard(m_offeredKey) && !device.description().channels.isEmpty();
    m_offer->showMessage(Tone::Info,
                         lacksSignals ? tr("%1 has no signals yet.").arg(device.displayName()) : QString());
}

void CheckoutPage::nameChannels()
{
    const auto name = [key = m_offeredKey](Workspace &workspace) {
        const WorkspaceBoard *board = workspace.board(key);
        const QList<KnownChannel> channels =
            board != nullptr && board->known ? board->known->channels : QList<KnownChannel>();
        for (const KnownChannel &channel : channels) {
            if (const ChannelId place{key, channel.name}; workspace.signalSet.find(place) == nullptr)
                setSignal(workspace, {.spare = place}, {.label = channel.name});
        }
        return Result<void>();
    };
    m_offer->clear();
    if (const auto named = m_workshop.document().edit(tr("Try all its channels"), name); !named)
        return m_bar->showMessage(Tone::Bad, named.error().text());
    m_tabs->setCurrentWidget(m_signals);
    takeKeyboard();
    m_signals->showBoard(m_offeredKey);
}

void CheckoutPage::askToSave(const ReportDocument &document)
{
    const auto save = [this, document](const QString &path) {
        m_bar->showMessage(Tone::Info, tr("Saving the report…"));
        m_worker.run([path, document] { return writeReport(path, document); },
                     [this, path, verdict = document.verdict](const Result<void> &saved) {
                         m_bar->showOutcome(saved,
                                            tr("The report was saved to %1. Its verdict: %2.")
                                                .arg(QDir::toNativeSeparators(path), headlineOf(verdict)));
                     });
        takeKeyboard();
    };
    askFileToSave(this, tr("Save report"), tr("PDF (*.pdf);;Web page (*.html);;JSON (*.json)"),
                  u"report-%1.pdf"_s.arg(QDateTime::currentDateTime().toString(u"yyyyMMdd-HHmmss")), save);
}

} // namespace pinbench
