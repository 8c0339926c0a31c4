#include "app/gui/check/check_dialog.h"

#include "app/bench/check/report_file.h"
#include "app/gui/check/plan_editor.h"
#include "app/gui/check/wiring_page.h"
#include "app/gui/dialogs/parts.h"
#include "app/gui/preferences/preferences.h"
#include "protocols/base/text.h"
#include "widgets/controls/board_control.h"
#include "widgets/controls/files.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/questions.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace pinbench {

CheckDialog::CheckDialog(Device &device, QWidget *parent)
    : QDialog(parent), m_device(device), m_editor(new PlanEditor(device)), m_wiring(new WiringPage(device)),
      m_tabs(new QTabWidget), m_operator(new QLineEdit),
      m_keepGoing(new QCheckBox(tr("Go on after a failed step"))),
      m_question(new MessageBar(MessageBar::Closing::ByOwner)),
      m_bar(new MessageBar(MessageBar::Closing::ByOwner)),
      m_start(actionButton(tr("Start"), this, [this] { start(); })),
      m_stop(actionButton(QString(), this, [this] { stop(); })),
      m_save(actionButton(
          tr("Save report…"), this,
          [this] {
              askFileToSave(this, tr("Save report"), tr("PDF (*.pdf);;Web page (*.html);;JSON (*.json)"),
                            u"report-%1.pdf"_s.arg(m_report->started.toString(u"yyyyMMdd-HHmmss")),
                            std::bind_front(&CheckDialog::saveReport, this));
          })),
      m_close(actionButton(tr("Close"), this, [this] { reject(); }))
{
    setWindowTitle(tr("Check"));
    m_operator->setAccessibleName(tr("Operator"));
    m_operator->setPlaceholderText(tr("Your name, for the report"));
    m_operator->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 28);
    m_operator->setText(
        QSettings(windowSettingsPath(), QSettings::IniFormat).value(u"operator"_s).toString());
    m_question->setObjectName(u"question"_s);
    m_bar->setObjectName(u"verdict"_s);
    m_question->addButton(actionButton(tr("Yes"), this, [this] { answer(true); }));
    m_question->addButton(actionButton(tr("No"), this, [this] { answer(false); }));
    m_tabs->tabBar()->setAccessibleName(tr("Kind of check"));
    m_tabs->addTab(makePlanPage(), tr("Plan"));
    m_tabs->addTab(m_wiring, tr("Wiring"));
    m_tabs->setTabVisible(1, !device.description().ports.isEmpty());

    auto *top = new QHBoxLayout;
    top->addWidget(headingLabel(boardCaption(device)), 1);
    top->addWidget(plainLabel(tr("Operator")));
    top->addWidget(m_operator);
    auto *buttons = new QHBoxLayout;
    m_start->setIcon(themedIcon(u"play"_s));
    for (QWidget *widget : std::initializer_list<QWidget *>{m_start, m_stop, m_keepGoing})
        buttons->addWidget(widget);
    buttons->addStretch();
    buttons->addWidget(m_save);
    buttons->addWidget(m_close);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_question);
    layout->addWidget(m_bar);
    layout->addLayout(buttons);
    resize(1100, 680);

    connect(m_editor, &PlanEditor::failed, this, &CheckDialog::showFailure);
    connect(m_wiring, &WiringPage::failed, this, &CheckDialog::showFailure);
    connect(m_editor, &PlanEditor::changed, m_bar, &MessageBar::clear);
    connect(m_tabs, &QTabWidget::currentChanged, this, [this] { setState(m_state); });
    m_bar->showMessage(
        Tone::Info,
        tr("Load a plan or add steps, or check the wiring without one. Afterwards the pins are put back as they were."));
    setState(State::Idle);
}

CheckDialog::~CheckDialog()
{
    // Putting the pins back goes on without the dialog.
    if (m_state != State::Idle)
        stop();
}

QWidget *CheckDialog::makePlanPage()
{
    auto *page = new QWidget;
    (new QVBoxLayout(page))->addWidget(m_editor);
    return page;
}

void CheckDialog::showFailure(const QString &message)
{
    m_bar->showMessage(Tone::Bad, message);
}

void CheckDialog::start()
{
    QSettings settings(windowSettingsPath(), QSettings::IniFormat);
    settings.setValue(u"operator"_s, m_operator->text());
    if (const Result<void> usable = m_device.checkAccess(Effect::Read); !usable)
        return showFailure(usable.error().text());
    if (m_tabs->currentWidget() == m_wiring) {
        m_wiring->begin();
        return setState(State::Wiring);
    }
    if (m_editor->steps().isEmpty())
        return showFailure(tr("The plan has no steps."));
    const Result<BoundPlan> plan = bindPlan(m_device, m_editor->steps());
    if (!plan)
        showFailure(plan.error().text() + u' ' + tr("Nothing was sent."));
    else if (plan->warning.isEmpty())
        startPlan(*plan);
    else
        askToConfirm(this, tr("Run the plan on %1?").arg(m_device.displayName()), plan->warning,
                     [this, plan] { startPlan(*plan); });
}

void CheckDialog::startPlan(const BoundPlan &plan)
{
    m_planControl = std::make_shared<PlanControl>();
    connect(m_planControl.get(), &PlanControl::stepBegan, m_editor, &PlanEditor::showBegun);
    connect(m_planControl.get(), &PlanControl::stepEnded, m_editor, &PlanEditor::showResult);
    connect(m_planControl.get(), &PlanControl::stepEnded, m_question, &MessageBar::clear);
    connect(m_planControl.get(), &PlanControl::asked, this,
            [this](const QString &question) { m_question->showMessage(Tone::Warning, question); });
    m_editor->setRunning(true);
    setState(State::Plan);
    whenDone(runPlan(m_device, plan,
                     {m_editor->title(), m_operator->text().trimmed(), m_keepGoing->isChecked()},
                     m_planControl),
             this, [this](const Result<Report> &report) {
                 m_planControl.reset();
                 m_editor->setRunning(false);
                 for (qsizetype index = 0; report && index < report->steps.size(); ++index)
                     m_editor->showResult(index, report->steps.at(index));
                 conclude(report);
             });
}

void CheckDialog::answer(bool yes)
{
    if (const PlanControlPtr control = m_planControl)
        control->answer(yes);
}

void CheckDialog::stop()
{
    const State before = m_state;
    setState(State::PuttingBack);
    if (before == State::Wiring)
        whenDone(m_wiring->finish(m_operator->text().trimmed()), this,
                 [this](const Result<Report> &report) { conclude(report); });
    else if (const PlanControlPtr control = m_planControl)
        control->stop();
}

void CheckDialog::conclude(const Result<Report> &report)
{
    m_report = report ? std::optional(*report) : std::nullopt;
    setState(State::Idle);
    if (report)
        m_bar->showMessage(toneOf(report->verdict()), report->headline() + u". "_s + report->summary());
    else
        showFailure(report.error().text());
}

void CheckDialog::saveReport(const QString &path)
{
    m_report->operatorName = m_operator->text().trimmed();
    setState(State::Saving);
    m_bar->showMessage(Tone::Info, tr("Saving the report…"));
    m_worker.run([path, report = *m_report] { return writeReport(path, report); },
                 [this, path](const Result<void> &saved) {
                     setState(State::Idle);
                     m_bar->showMessage(
                         saved ? toneOf(m_report->verdict()) : Tone::Bad,
                         m_report->headline() + u". "_s + m_report->summary() + u'\n' +
                             (saved ? tr("The report was saved to %1.").arg(path) : saved.error().text()));
                 });
}

void CheckDialog::setState(State state)
{
    m_state = state;
    const bool idle = state == State::Idle;
    const bool wiring = m_tabs->currentWidget() == m_wiring;
    if (!idle)
        m_bar->showMessage(Tone::Info,
                           state == State::PuttingBack ? tr("Putting the pins back…") : QString());
    m_tabs->tabBar()->setEnabled(idle);
    m_start->setEnabled(idle);
    m_stop->setText(wiring ? tr("Finish") : tr("Stop"));
    m_stop->setEnabled(state == State::Plan || state == State::Wiring);
    m_keepGoing->setEnabled(idle);
    m_keepGoing->setHidden(wiring);
    m_save->setEnabled(idle && m_report);
    m_close->setEnabled(idle);
}

void CheckDialog::reject()
{
    if (m_state == State::Idle)
        m_editor->unlessChangesAreLost([this] { QDialog::reject(); });
    else if (m_state != State::Saving)
        stop();
}

} // namespace pinbench
