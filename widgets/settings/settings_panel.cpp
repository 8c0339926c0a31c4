#include "widgets/settings/settings_panel.h"

#include "protocols/base/text.h"
#include "widgets/controls/action_row.h"
#include "widgets/controls/card.h"
#include "widgets/controls/flow_layout.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/scrolling.h"
#include "widgets/controls/value_editor.h"

#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QVBoxLayout>

namespace pinbench {

SettingsPanel::SettingsPanel(BoardControl &control, QWidget *parent)
    : LiveWidget(control, parent), m_unsavedBar(new MessageBar(MessageBar::Closing::ByOwner))
{
    QStringList groups;
    QHash<QString, QList<Setting>> byGroup;
    for (const Setting &setting : device().description().settings) {
        if (setting.group.isEmpty() || setting.role == SettingRole::Subscription)
            continue;
        if (!groups.contains(setting.group))
            groups.append(setting.group);
        byGroup[setting.group].append(setting);
    }

    auto *cards = new FlowLayout;
    QList<QWidget *> all{makeIdentityCard()};
    for (const QString &group : std::as_const(groups))
        all.append(makeGroupCard(group, byGroup.value(group)));
    // Two side by side where there is room.
    for (QWidget *card : std::as_const(all))
        cards->addWidget(card);
    cards->setColumns(2);

    auto *content = new QWidget;
    auto *column = new QVBoxLayout(content);
    column->addLayout(cards);
    control.messages().add(m_unsavedBar, this);
    if (QWidget *actions = actionsCard(control, Topic::General))
        column->addWidget(actions);
    column->addStretch(1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(scrolled(content));
}

QWidget *SettingsPanel::makeIdentityCard() const
{
    const Identity &identity = device().description().identity;
    auto *card = new Card(tr("Identity"));
    auto *form = new QFormLayout;
    form->setHorizontalSpacing(14);
    card->body()->addLayout(form);
    const auto addRow = [form](const QString &name, const QString &text) {
        if (text.isEmpty())
            return;
        QLabel *value = plainLabel(text);
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        form->addRow(formLabel(name), value);
    };
    addRow(tr("Model"), identity.simulated ? tr("%1 (simulated)").arg(identity.model) : identity.model);
    addRow(tr("Firmware"), identity.firmware);
    addRow(tr("Serial number"), identity.serial);
    addRow(tr("MAC"), identity.mac ? identity.mac->toString() : QString());
    return card;
}

QWidget *SettingsPanel::makeGroupCard(const QString &group, const QList<Setting> &settings)
{
    auto *card = new Card(group);
    card->body()->addLayout(settingsForm(control(), settings));
    if (std::ranges::count(settings, SettingRole::Address, &Setting::role) > 0) {
        m_setAddress = new QPushButton(themedIcon(u"address"_s), tr("Set address…"));
        card->header()->addStretch();
        card->header()->addWidget(m_setAddress);
        connect(m_setAddress, &QPushButton::clicked, this, &SettingsPanel::addressChangeRequested);
    }
    const auto isVolatile = [this](const Setting &setting) {
        return setting.persistence == Persistence::Volatile && device().readings().isWritable(setting.name);
    };
    if (std::ranges::all_of(settings, isVolatile)) {
        QLabel *hint = hintLabel(tr("Lost at power-off"));
        hint->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        card->header()->addWidget(hint, 1);
    }
    return card;
}

void SettingsPanel::refresh()
{
    QStringList unsaved;
    for (const Setting &setting : device().description().settings) {
        if (setting.persistence == Persistence::AfterSave && device().reading(setting.name).unsaved)
            unsaved.append(setting.label);
    }
    m_unsavedBar->showMessage(
        Tone::Warning,
        unsaved.isEmpty()
            ? QString()
            : tr("Changed, and lost at power-off unless saved: %1.").arg(unsaved.join(u", "_s)));
    if (m_setAddress != nullptr)
        m_setAddress->setEnabled(device().accepts(Effect::Write));
}

} // namespace pinbench
