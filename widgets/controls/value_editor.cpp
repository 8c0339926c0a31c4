#include "widgets/controls/value_editor.h"

#include "protocols/base/text.h"
#include "protocols/device/signal_value.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/flow_layout.h"
#include "widgets/controls/labels.h"

#include <QAbstractItemView>
#include <QFormLayout>
#include <QLabel>

namespace pinbench {

ValueEditor::ValueEditor(BoardControl &control, const QString &name, const QString &label, QWidget *parent)
    : LiveWidget(control, parent), m_name(name), m_unit(plainLabel()), m_state(hintLabel())
{
    setObjectName(name);
    if (const Setting *setting = device().description().setting(name))
        m_help = setting->help;
    const QString spoken = tr("%1 (%2)").arg(label, name);
    const Domain domain = device().readings().domain(name);
    QWidget *editor = nullptr;
    if (!device().readings().isWritable(name)) {
        editor = m_shown = plainLabel();
        m_shown->setTextInteractionFlags(Qt::TextSelectableByMouse);
    } else if (const auto *choices = std::get_if<Choices>(&domain)) {
        editor = m_list = new PickList(spoken);
        for (const Choice &choice : *choices)
            m_list->addItem(choice.label);
        connect(m_list, &QComboBox::activated, this, [this, keys = *choices](int index) {
            // The list goes back to what the board says, until the board says something else.
            refresh();
            if (const Value picked = keys.at(index).key; picked != device().reading(m_name).value)
                this->control().set(m_name, picked);
        });
    } else {
        editor = m_field = new LiveField(spoken);
        const bool isNumber = std::holds_alternative<Range>(domain);
        if (device().description().channel(name) != nullptr)
            m_field->commitOnEnterOnly();
        m_field->setColumns(isNumber ? 10 : 22);
        m_field->setAlignment(isNumber ? Qt::AlignRight : Qt::AlignLeft);
        connect(m_field, &LiveField::committed, this,
                [this](const QString &text) { this->control().setTyped(m_name, text); });
    }
    setFocusProxy(editor);

    m_state->setWordWrap(false);
    m_state->setMinimumWidth(fontMetrics().horizontalAdvance(tr("sending…")));
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(editor);
    layout->addWidget(m_unit);
    layout->addWidget(m_state, 1);
    ValueEditor::refresh();
}

void ValueEditor::refresh()
{
    Reading reading = device().reading(m_name);
    Domain domain = device().readings().domain(m_name);
    if (const auto *own = std::get_if<Range>(&domain);
        own != nullptr && device().labels().hasSignalOn(m_name)) {
        const Signal signal = device().labels().signalOn(m_name).fittedTo(own->unit);
        domain = writableRange(signal, *own);
        if (reading.value)
            reading.value = signal.apply(reading.value->number());
    }
    if (m_shown != nullptr) {
        m_shown->setText(readingText(device(), m_name));
        m_shown->setEnabled(reading.freshness == Freshness::Confirmed);
    } else if (m_list != nullptr) {
        if (!m_list->view()->isVisible())
            m_list->setCurrentIndex(reading.value ? indexOf(std::get<Choices>(domain), *reading.value) : -1);
        m_list->setEnabled(control().canSet(m_name));
    } else {
        m_field->showValue(reading.value ? formatValue(domain, *reading.value, QLocale()) : QString());
        m_field->setEnabled(control().canSet(m_name));
        m_unit->setText(unitOf(domain));
    }
    m_unit->setHidden(m_unit->text().isEmpty());

    const QString freshness = freshnessText(reading);
    m_state->setText(freshness.isEmpty() && reading.unsaved ? tr("● not saved") : freshness);
    const QStringList tip{m_field != nullptr ? tr("%1: %2").arg(m_name, describeDomain(domain, QLocale()))
                                             : m_name,
                          m_help, reading.note};
    setToolTip(plainToolTip(joined(tip, u"\n"_s)));
}

QFormLayout *settingsForm(BoardControl &control, const QList<Setting> &settings)
{
    auto *form = new QFormLayout;
    form->setHorizontalSpacing(14);
    for (const Setting &setting : settings)
        form->addRow(formLabel(setting.label), new ValueEditor(control, setting.name, setting.label));
    return form;
}

QWidget *settingsRow(BoardControl &control, const QList<Setting> &settings)
{
    auto *row = new QWidget;
    auto *flow = new FlowLayout(row);
    for (const Setting &setting : settings) {
        auto *pair = new QWidget;
        auto *layout = new QHBoxLayout(pair);
        layout->setContentsMargins({});
        layout->addWidget(plainLabel(setting.label));
        layout->addWidget(new ValueEditor(control, setting.name, setting.label));
        flow->addWidget(pair);
    }
    return row;
}

} // namespace pinbench
