#include "app/gui/check/step_form.h"

#include "app/bench/profile/setup.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"

#include <QCompleter>
#include <QGridLayout>
#include <QLabel>

namespace pinbench {

StepForm::StepForm(const Device &device)
    : m_device(device), m_action(new PickList(tr("Action"))), m_target(new QComboBox), m_value(new QComboBox),
      m_tolerance(new QLineEdit), m_note(new QLineEdit), m_hint(hintLabel())
{
    m_action->addItems(planActionKeys());
    for (QComboBox *list : {m_target, m_value}) {
        list->setEditable(true);
        list->setInsertPolicy(QComboBox::NoInsert);
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        list->setMinimumContentsLength(16);
        // Completing in place would turn io1 into io10.
        list->completer()->setCompletionMode(QCompleter::PopupCompletion);
    }
    m_tolerance->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 11);
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    const QList<std::pair<QString, QWidget *>> fields{{tr("Action"), m_action},
                                                      {tr("Target"), m_target},
                                                      {tr("Value"), m_value},
                                                      {tr("Tolerance"), m_tolerance},
                                                      {tr("Note or question"), m_note}};
    int column = 0;
    for (const auto &[name, field] : fields) {
        field->setAccessibleName(name);
        grid->addWidget(plainLabel(name), 0, column);
        grid->addWidget(field, 1, column++);
    }
    grid->setColumnStretch(column - 1, 1);
    grid->addWidget(m_hint, 2, 0, 1, column);
    connect(m_action, &QComboBox::currentIndexChanged, this, &StepForm::offerTargets);
    connect(m_target, &QComboBox::currentTextChanged, this, &StepForm::offerValues);
    offerTargets();
}

PlanAction StepForm::action() const
{
    return static_cast<PlanAction>(m_action->currentIndex());
}

PlanStep StepForm::step() const
{
    return {action(), m_target->currentText().trimmed(), m_value->currentText().trimmed(),
            m_tolerance->text().trimmed(), m_note->text().trimmed()};
}

void StepForm::setStep(const PlanStep &step)
{
    m_action->setCurrentIndex(qToUnderlying(step.action));
    m_target->setEditText(step.target);
    m_value->setEditText(step.value);
    m_tolerance->setText(step.tolerance);
    m_note->setText(step.note);
}

void StepForm::offerTargets()
{
    const bool sets = action() == PlanAction::Set;
    const bool named = sets || action() == PlanAction::Expect;
    QStringList names;
    for (const Channel &channel : m_device.description().channels) {
        if (!sets || m_device.readings().isWritable(channel.name))
            names.append(channel.name);
    }
    for (const Setting &setting : m_device.description().settings) {
        if (!sets || isRepeatable(m_device, setting))
            names.append(setting.name);
    }
    m_target->clear();
    m_target->addItems(named ? names : QStringList());
    m_target->setEnabled(named || action() == PlanAction::ExpectI2c);
    m_value->setEnabled(named || action() == PlanAction::Wait);
    m_tolerance->clear();
    m_tolerance->setEnabled(action() == PlanAction::Expect);
    offerValues();
}

void StepForm::offerValues()
{
    const QString name = m_target->currentText().trimmed().toLower();
    m_value->clear();
    if (!m_device.readings().contains(name)) {
        const QString pick = tr("Pick a channel or a setting.");
        m_hint->setText(QStringList{pick, tr("The value is the time in milliseconds."), pick,
                                    tr("The target is a 7-bit address, such as 0x48."),
                                    tr("The step passes if the operator answers yes.")}
                            .at(m_action->currentIndex()));
        return;
    }
    const Domain domain = m_device.readings().domain(name);
    if (const auto *choices = std::get_if<Choices>(&domain)) {
        for (const Choice &choice : *choices)
            m_value->addItem(choice.key);
    } else if (const Channel *channel = m_device.description().channel(name);
               channel != nullptr && channel->kind == ChannelKind::Pin) {
        m_value->addItems({u"0"_s, u"1"_s});
    }
    if (const std::optional<Value> present = m_device.reading(name).value)
        m_value->setEditText(formatValue(domain, *present));
    const QString title = (name + u' ' + m_device.annotations().channel(name).label).trimmed();
    m_hint->setText(m_value->count() > 0 ? title : tr("%1 takes %2.").arg(title, describeDomain(domain)));
}

} // namespace pinbench
