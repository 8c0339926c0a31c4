#include "widgets/events/events_panel.h"

#include "protocols/base/text.h"
#include "widgets/controls/action_row.h"
#include "widgets/controls/card.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/tables.h"
#include "widgets/controls/value_editor.h"
#include "widgets/events/event_model.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QTableView>
#include <QToolButton>

namespace pinbench {

EventsPanel::EventsPanel(BoardControl &control, QWidget *parent)
    : LiveWidget(control, parent), m_model(new EventModel(device(), this)),
      m_lossBar(new MessageBar(MessageBar::Closing::ByUser)), m_count(hintLabel())
{
    m_lossBar->setObjectName(u"loss"_s);
    QToolButton *clear = toolButton(u"clear"_s, tr("Clear"));
    auto *tools = new QHBoxLayout;
    tools->addWidget(m_count, 1);
    tools->addWidget(clear);
    auto *right = new QVBoxLayout;
    control.messages().add(m_lossBar, this);
    right->addLayout(tools);
    right->addWidget(makeLogView(), 1);
    auto *sides = new QHBoxLayout;
    sides->addWidget(makeSubscriptions());
    sides->addLayout(right, 1);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(sides, 1);
    if (QWidget *actions = actionsCard(control, Topic::Events))
        layout->addWidget(actions);

    connect(clear, &QToolButton::clicked, this, [this] {
        device().history().clearEvents();
        refresh();
    });
    connect(&device(), &Device::reported, this, [this](const BoardEvent &event) {
        if (event.kind == BoardEvent::Kind::Loss)
            m_lossBar->showMessage(Tone::Warning,
                                   tr("%1 Subscribe to fewer, or slower, signals.").arg(event.text));
    });
}

QWidget *EventsPanel::makeSubscriptions()
{
    auto *card = new Card(tr("Listen to"));
    auto *grid = new QGridLayout;
    QList<Setting> others;
    QString group;
    int row = -1;
    int column = 0;
    for (const Setting &setting : device().description().settings) {
        if (setting.topic == Topic::Events && setting.role != SettingRole::Subscription)
            others.append(setting);
        if (setting.role != SettingRole::Subscription)
            continue;
        if (std::exchange(group, setting.group) != setting.group) {
            column = 0;
            grid->addWidget(plainLabel(group), ++row, column++);
        }
        auto *box = m_boxes.emplaceBack(new QCheckBox(setting.label));
        box->setObjectName(setting.name);
        box->setAccessibleName(group + u' ' + setting.label);
        box->setToolTip(plainToolTip(setting.name));
        connect(box, &QCheckBox::clicked, this,
                [this, name = setting.name](bool on) { control().set(name, offOrOn(on)); });
        grid->addWidget(box, row, column++);
    }
    card->body()->addLayout(grid);
    card->body()->addLayout(settingsForm(control(), others));
    if (!m_boxes.isEmpty())
        card->body()->addWidget(hintLabel(tr(
            "Subscribing changes nothing on the board. Analog marks are set under Analog, and counter limits under Counters.")));
    return card;
}

QWidget *EventsPanel::makeLogView()
{
    QTableView *view = makeTableView(m_model, tr("Events"), {});
    shareWidth(*view, {24, 16, 20, 40});
    followNewest(*view);
    view->scrollToBottom();
    setEmptyHint(*view, tr("No events yet. Choose on the left what to listen to."));
    return view;
}

void EventsPanel::refresh()
{
    for (QCheckBox *box : std::as_const(m_boxes)) {
        const Reading reading = device().reading(box->objectName());
        box->setChecked(isOn(reading.requested.value_or(reading.value.value_or(QString()))));
        box->setEnabled(control().canSet(box->objectName()));
    }
    m_model->catchUp();
    const qint64 total = device().history().events().total();
    if (total > m_model->rowCount())
        m_count->setText(tr("Events: %1, of which the last %2 are kept").arg(total).arg(m_model->rowCount()));
    else
        m_count->setText(tr("%n event(s)", nullptr, static_cast<int>(total)));
}

} // namespace pinbench
