#include "app/gui/check/plan_checkout.h"

#include "app/bench/workshop/workshop.h"
#include "app/gui/check/plan_chooser.h"
#include "app/gui/check/plan_rows.h"
#include "app/gui/check/question_panel.h"
#include "app/gui/check/verdict_look.h"
#include "app/gui/dialogs/parts.h"
#include "app/gui/grid/grid.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/questions.h"
#include "widgets/controls/tables.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>

namespace pinbench {

PlanCheckout::PlanCheckout(Workshop &workshop, MessageBar &bar, std::function<QString()> who)
    : m_workshop(workshop), m_bar(bar), m_who(std::move(who)),
      m_chooser(new PlanChooser(workshop.bench(), bar)),
      m_rows(new PlanRows(workshop.bench(), std::bind_front(&PlanChooser::setRows, m_chooser), this)),
      m_table(new Grid(*m_rows, tr("Steps"))), m_question(new QuestionPanel),
      m_start(actionButton(tr("Start (F9)"), this, [this] { askToStart(); })),
      m_stop(actionButton(tr("Stop"), this, [this] { stop(); })),
      m_keepGoing(new QCheckBox(tr("Go on after a failed step")))
{
    shareWidth(*m_table, {10, 13, 8, 10, 7, 9, 23, 28});
    m_start->setIcon(themedIcon(u"play"_s));
    // Typing that runs on out of the table must not press it.
    m_start->setFocusPolicy(Qt::NoFocus);
    m_start->setShortcut(Qt::Key_F9);
    m_start->setToolTip(plainToolTip(tr("Runs the plan, and then puts back all that it has changed.")));
    m_stop->setShortcut(Qt::Key_Escape);

    auto *buttons = new QHBoxLayout;
    for (QWidget *widget : std::initializer_list<QWidget *>{m_start, m_stop, m_keepGoing})
        buttons->addWidget(widget);
    buttons->addStretch();
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(m_chooser);
    layout->addWidget(m_table, 1);
    layout->addWidget(m_question);
    layout->addLayout(buttons);

    connect(m_rows, &PlanRows::edited, this,
            [this](const QString &refusal) { m_bar.showMessage(Tone::Warning, refusal); });
    connect(m_chooser, &PlanChooser::changed, this, &PlanCheckout::showPlan);
    connect(&workshop.bench(), &Bench::boardStateChanged, this, &PlanCheckout::showPlan);

    connect(m_question, &QuestionPanel::failed, this, &PlanCheckout::showFailure);
    connect(m_question, &QuestionPanel::asked, this, [this] {
        if (isVisible() && qobject_cast<QLineEdit *>(window()->focusWidget()) == nullptr)
            m_question->setFocus();
        emit askingChanged();
    });
    connect(&workshop.planRunner(), &PlanRunner::changed, this, &PlanCheckout::showState);
    takeDroppedFile(*this, std::bind_front(&PlanChooser::load, m_chooser));
    showState();
}

bool PlanCheckout::isAsking() const
{
    return m_question->isAsking();
}

void PlanCheckout::showFailure(const QString &message)
{
    m_bar.showMessage(Tone::Bad, message);
}

void PlanCheckout::showEvent(QShowEvent * /*event*/)
{
    showPlan();
}

void PlanCheckout::focusInEvent(QFocusEvent * /*event*/)
{
    // With a focus proxy, Tab would jump over the plan's chooser.
    if (m_workshop.planRunner().control())
        m_question->setFocus();
    else
        m_table->setFocus();
}

void PlanCheckout::showPlan()
{
    if (isVisible() && !m_workshop.planRunner().control())
        m_rows->setPlan(m_chooser->plan());
}

void PlanCheckout::showState()
{
    const bool running = m_workshop.planRunner().control() != nullptr;
    // The keyboard stays where neither Space nor a late answer does anything.
    if (running != m_stop->isEnabled() && isVisible() && isAncestorOf(window()->focusWidget()))
        m_question->setFocus();
    for (QWidget *widget : std::initializer_list<QWidget *>{m_chooser, m_start, m_keepGoing})
        widget->setEnabled(!running);
    m_stop->setEnabled(running);
    m_rows->setRunning(running);
    if (!running)
        m_question->clear();

    emit askingChanged();
}

void PlanCheckout::stop()
{
    // A slow board takes a while to be put back.
    m_bar.showMessage(Tone::Info, tr("Stopping, and putting back what the plan has switched…"));
    m_workshop.planRunner().control()->stop();
}

void PlanCheckout::askToStart()
{
    finishTyping(*window());
    showPlan();
    if (const Result<BoundPlan> plan = m_rows->bound(); plan && !plan->warning.isEmpty())
        askToConfirm(this, tr("Run the plan “%1”?").arg(m_rows->plan().name), plan->warning,
                     [this] { start(); });
    else
        start();
}

void PlanCheckout::start()
{
    const Result<BoundPlan> plan = m_rows->bound();
    if (!plan)
        return showFailure(plan.error().text() + u' ' + tr("Nothing was sent."));
    const auto control = std::make_shared<PlanControl>();
    m_question->follow(control);
    connect(control.get(), &PlanControl::stepBegan, this, [this](qsizetype step) {
        m_table->scrollTo(m_rows->index(m_rows->showBegun(step), PlanRows::Action));
    });
    connect(control.get(), &PlanControl::stepEnded, this, [this](qsizetype step, const ReportStep &result) {
        m_rows->showResult(step, result);
        if (m_bar.tone() == Tone::Bad)
            m_bar.clear();
        emit askingChanged();
    });
    connect(control.get(), &PlanControl::warned, this,
            [this](const QString &message) { m_bar.showMessage(Tone::Warning, message); });
    m_bar.clear();
    m_question->setFocus();
    const CheckOptions options{m_rows->plan().name, m_who(), m_keepGoing->isChecked()};
    whenDone(m_workshop.planRunner().run(*plan, m_rows->plan(), options, control), this,
             [this](const Result<Report> &report) {
                 showPlan();
                 if (report)
                     m_bar.showMessage(toneOf(report->verdict()),
                                       report->headline() + u". "_s + report->summary());
                 else
                     showFailure(report.error().text());
             });
}

} // namespace pinbench
