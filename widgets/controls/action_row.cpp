#include "widgets/controls/action_row.h"

#include "protocols/base/text.h"
#include "widgets/controls/card.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace pinbench {

ActionRow::ActionRow(BoardControl &control, const Action &action, QWidget *parent)
    : LiveWidget(control, parent), m_action(action),
      m_button(new QPushButton(action.warning.isEmpty() ? action.label : tr("%1…").arg(action.label)))
{
    setObjectName(action.name);
    m_action.parameters.removeIf([](const Parameter &parameter) { return parameter.scriptsOnly; });
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_button);
    for (const Parameter &parameter : std::as_const(m_action.parameters)) {
        layout->addSpacing(6);
        layout->addWidget(plainLabel(parameter.label));
        layout->addWidget(makeField(parameter));
        if (const QString unit = unitOf(parameter.domain); !unit.isEmpty())
            layout->addWidget(plainLabel(unit));
    }
    layout->addSpacing(6);
    layout->addWidget(hintLabel(action.help), 1);
    connect(m_button, &QPushButton::clicked, this, &ActionRow::run);
}

QWidget *ActionRow::makeField(const Parameter &parameter)
{
    const QString spoken = tr("%1: %2").arg(m_action.label, parameter.label);
    QWidget *field = nullptr;
    if (!parameter.members.isEmpty()) {
        field = makeTickList(parameter, spoken);
    } else if (const auto *choices = std::get_if<Choices>(&parameter.domain)) {
        auto *list = new PickList(spoken);
        list->setPlaceholderText(tr("Choose"));
        for (const Choice &choice : *choices)
            list->addItem(choice.label);
        list->setCurrentIndex(parameter.preset ? indexOf(*choices, *parameter.preset) : -1);
        m_entries.append([list, keys = *choices] { return keys.value(list->currentIndex()).key; });
        field = list;
    } else {
        auto *edit = new QLineEdit(
            parameter.preset ? formatValue(parameter.domain, *parameter.preset, QLocale()) : QString());
        edit->setAccessibleName(spoken);
        edit->setToolTip(plainToolTip(describeDomain(parameter.domain, QLocale())));
        edit->setFixedWidth(fontMetrics().horizontalAdvance(u'0') *
                            (std::holds_alternative<Range>(parameter.domain) ? 12 : 24));
        m_entries.append([edit] { return edit->text(); });
        field = edit;
    }
    field->setObjectName(parameter.name);
    return field;
}

QWidget *ActionRow::makeTickList(const Parameter &parameter, const QString &spoken)
{
    auto *list = new QWidget;
    auto *layout = new QHBoxLayout(list);
    layout->setContentsMargins({});
    QList<QCheckBox *> boxes;
    for (const Choice &member : parameter.members) {
        QCheckBox *box = boxes.emplaceBack(new QCheckBox(member.label));
        box->setObjectName(member.key);
        box->setAccessibleName(spoken + u' ' + member.label);
        layout->addWidget(box);
    }
    m_entries.append([boxes] {
        QStringList keys;
        for (const QCheckBox *box : boxes) {
            if (box->isChecked())
                keys.append(box->objectName());
        }
        return keys.isEmpty() ? u"none"_s : keys.join(u',');
    });
    return list;
}

void ActionRow::run()
{
    Arguments arguments;
    for (qsizetype i = 0; i < m_action.parameters.size(); ++i) {
        const Parameter &parameter = m_action.parameters.at(i);
        const QString text = m_entries.at(i)();
        Result<Value> value = parseValue(parameter.domain, text, QLocale());
        if (!value) {
            value.error().message = text.isEmpty() ? tr("“%1” is not filled in.").arg(parameter.label)
                                                   : tr("%1: %2").arg(parameter.label, value.error().message);
            control().reportFailure(m_action.label, value.error());
            return;
        }
        arguments.insert(parameter.name, *value);
    }
    control().perform(m_action, arguments);
}

void ActionRow::refresh()
{
    m_button->setEnabled(control().canPerform(m_action));
}

QWidget *actionsCard(BoardControl &control, Topic topic)
{
    const QList<Action> actions = control.device().description().actionsOf(topic);
    if (actions.isEmpty())
        return nullptr;
    auto *card = new Card(ActionRow::tr("Actions"));
    QList<QPushButton *> buttons;
    int width = 0;
    for (const Action &action : actions) {
        auto *row = new ActionRow(control, action);
        card->body()->addWidget(row);
        buttons.append(row->button());
        width = std::max(width, row->button()->sizeHint().width() + 12);
    }
    for (QPushButton *button : std::as_const(buttons))
        button->setFixedWidth(width);
    return card;
}

} // namespace pinbench
