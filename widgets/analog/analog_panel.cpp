#include "widgets/analog/analog_panel.h"

#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/value_editor.h"
#include "widgets/scope/scope_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>
#include <QTableView>

namespace pinbench {

AnalogPanel::AnalogPanel(BoardControl &control, QWidget *parent)
    : LiveWidget(control, parent), m_scope(new ScopeView(control.messages())),
      m_converterBar(new MessageBar(MessageBar::Closing::ByOwner)), m_settingsLayout(new QVBoxLayout)
{
    QList<ScopeItem> items;
    const QList<Channel> channels = device().description().channelsOf(ChannelKind::AnalogInput);
    for (const Channel &channel : channels)
        items.append({&device(), channel.name});
    m_scope->source().setItems(items);

    auto *layout = new QVBoxLayout(this);
    addConverterBar();
    layout->addWidget(m_scope, 1);
    layout->addLayout(m_settingsLayout);
    showChannelSettings(channels.first().name);
    m_settingsLayout->addWidget(settingsRow(control, device().description().settingsOf(Topic::Analog, {})));

    QTableView &table = m_scope->table();
    const auto current = [this] {
        return m_scope->currentItem().value_or(m_scope->source().items().constFirst()).channel;
    };
    connect(table.selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this, current] { showChannelSettings(current()); });
    QAction *name = table.addAction(tr("Name and scale it…"), this,
                                    [this, current] { emit this->control().signalRequested(current()); });
    connect(&table, &QTableView::doubleClicked, name, &QAction::trigger);
    table.addAction(tr("Show in the cabinet’s scope"), this,
                    [this, current] { emit this->control().scopeRequested(current()); });
}

void AnalogPanel::addConverterBar()
{
    control().messages().add(m_converterBar, this);
    const Setting *converter = device().description().settingFor(SettingRole::Enable, Topic::Analog, {});
    if (converter == nullptr)
        return;
    m_converterSetting = converter->name;
    auto *button = new QPushButton(tr("Switch it on"));
    m_converterBar->addButton(button);
    connect(button, &QPushButton::clicked, this,
            [this] { control().set(m_converterSetting, offOrOn(true)); });
}

void AnalogPanel::showChannelSettings(const QString &channel)
{
    if (std::exchange(m_settingsChannel, channel) == channel)
        return;
    delete m_channelSettings;
    const QList<Setting> settings = device().description().settingsOf(Topic::Analog, channel);
    m_channelSettings = new QWidget;
    auto *layout = new QHBoxLayout(m_channelSettings);
    layout->setContentsMargins({});
    QLabel *heading = headingLabel(channel);
    heading->setContentsMargins(0, 4, 6, 0);
    layout->addWidget(heading, 0, Qt::AlignTop);
    layout->addWidget(settingsRow(control(), settings), 1);
    m_settingsLayout->insertWidget(0, m_channelSettings);
    m_channelSettings->setHidden(settings.isEmpty());
    if (!isVisible())
        return;
    // Tab goes on from the table to its channel's settings, although they were made last.
    QWidget *previous = &m_scope->table();
    const QList<ValueEditor *> editors = m_channelSettings->findChildren<ValueEditor *>();
    for (ValueEditor *editor : editors)
        setTabOrder(std::exchange(previous, editor->focusProxy()), editor->focusProxy());
}

void AnalogPanel::refresh()
{
    const bool off = device().reading(m_converterSetting).value == offOrOn(false);
    m_converterBar->showMessage(
        Tone::Info, off ? tr("The board’s analog converter is off, so there are no readings.") : QString());
    m_converterBar->setEnabled(control().canSet(m_converterSetting));
}

} // namespace pinbench
