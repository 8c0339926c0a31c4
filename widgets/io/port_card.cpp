#include "widgets/io/port_card.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "widgets/controls/card.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>

namespace pinbench {

PortCard::PortCard(BoardControl &control, const Port &port, PinTile::Size size, QWidget *parent)
    : LiveWidget(control, parent), m_port(port),
      m_value(new LiveField(tr("%1 in hexadecimal").arg(port.label))), m_note(hintLabel(port.help))
{
    setObjectName(port.name);
    auto *card = new Card(port.label);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card);

    m_value->setFont(fixedFont());
    m_value->setColumns(4);
    m_value->setToolTip(
        plainToolTip(tr("The first pin is the lowest bit. A typed value changes the outputs only.")));
    card->header()->addWidget(m_value);
    card->header()->addWidget(m_note, 1);
    connect(m_value, &LiveField::committed, this, &PortCard::writeTyped);

    auto *row = new QHBoxLayout;
    row->setSpacing(size == PinTile::Size::Normal ? 5 : 2);
    card->body()->addLayout(row);
    for (const QString &pin : port.pins) {
        if (pin.isEmpty()) {
            m_tiles.append(nullptr);
            continue;
        }
        auto *tile = new PinTile(*device().description().channel(pin), size);
        // Tab goes from port to port, and the arrows from pin to pin.
        tile->setFocusPolicy(row->count() == 0 ? Qt::StrongFocus : Qt::ClickFocus);
        row->addWidget(tile);
        m_tiles.append(tile);
        connect(tile, &PinTile::clicked, this, [this, pin] { toggle(pin); });
        connect(tile, &PinTile::menuRequested, this, [this, tile] { showMenu(*tile); });
        connect(tile, &PinTile::labelEdited, this,
                [this, pin](const QString &label) { device().annotations().setLabel(pin, label); });
    }
    row->addStretch();
    // A single pin needs no number, but its card keeps the height of the others.
    QSizePolicy policy = m_value->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    m_value->setSizePolicy(policy);
    m_value->setHidden(m_tiles.size() - m_tiles.count(nullptr) < 2);
}

void PortCard::refresh()
{
    m_note->setText(device().readings().bindings().stateOf(m_port).note);
    m_levels = 0;
    m_switchable = 0;
    bool known = true;
    for (int bit = 0; bit < m_tiles.size(); ++bit) {
        if (m_tiles.at(bit) == nullptr)
            continue;
        const QString &pin = m_port.pins.at(bit);
        const Reading reading = device().reading(pin);
        PinTile::State state{.freshness = reading.freshness,
                             .direction = device().readings().direction(m_port, pin),
                             .configurable = m_port.direction == PinDirection::Configurable,
                             .presetHigh = reading.preset.value_or(false),
                             .label = device().annotations().channel(pin).label,
                             .note = reading.note};
        if (const History::Track *track = device().history().track(pin))
            state.lastChange = track->steps.lastChange();
        if (reading.value)
            state.level = reading.value->integer() != 0;
        if (state.configurable && device().reading(directionSetting(pin)).freshness == Freshness::Pending)
            state.freshness = Freshness::Pending;
        state.switchable = state.direction != PinDirection::Input && control().canSet(pin);
        m_tiles.at(bit)->setState(state);

        known = known && state.level.has_value();
        m_levels = withBits(m_levels, 1U << bit, state.level.value_or(false) ? 0xFF : 0);
        m_switchable = withBits(m_switchable, 1U << bit, state.switchable ? 0xFF : 0);
    }
    m_value->showValue(known ? hexNumber(m_levels, 2) : QString());
    m_value->setEnabled(m_switchable != 0);
}

void PortCard::toggle(const QString &pin)
{
    // Under a burst of clicks, each one undoes the one before, also if that has not been confirmed yet.
    const Reading reading = device().reading(pin);
    const Value written = reading.preset ? Value(*reading.preset ? 1.0 : 0.0) : reading.value.value_or(0.0);
    const bool on = reading.requested.value_or(written).integer() != 0;
    control().set(pin, on ? 0.0 : 1.0);
}

void PortCard::writeTyped(const QString &text)
{
    const QString what = tr("Writing %1").arg(m_port.label);
    const Result<quint64> value = parseHexNumber(text, 2);
    if (!value) {
        control().reportFailure(what, value.error());
        return;
    }
    const auto levels = static_cast<PinMask>(*value);
    control().watch(
        what, device().setPins(m_port.name, m_switchable, levels), this,
        [this, levels](const Result<void> &) {
            if (((levels ^ m_levels) & ~m_switchable) != 0)
                emit control().noticed(
                    Tone::Info,
                    tr("Only the outputs of %1 were written. Its inputs show what is wired to them.")
                        .arg(m_port.label));
        });
}

void PortCard::showMenu(PinTile &tile)
{
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (m_port.direction == PinDirection::Configurable)
        addDirectionItems(*menu, tile.objectName());
    addSettingItems(*menu, tile.objectName());
    menu->addSeparator();
    menu->addAction(tr("Edit label"), &tile, &PinTile::editLabel);
    menu->popup(tile.mapToGlobal(tile.rect().center()));
}

void PortCard::addDirectionItems(QMenu &menu, const QString &pin)
{
    const QString direction = directionSetting(pin);
    const auto makeOutput = [this, pin, direction](double level) {
        control().set(pin, level,
                      [&control = control(), direction] { control.set(direction, directionValue(true)); });
    };
    if (device().readings().direction(m_port, pin) == PinDirection::Output) {
        menu.addAction(tr("Make input"), this, [this, pin, direction] {
            // Where one register holds both, the level of a high output would live on as a pull-up.
            control().set(direction, directionValue(false), [&control = control(), pin] {
                const Setting *pullUp =
                    control.device().description().settingFor(SettingRole::PullUp, Topic::Pins, pin);
                if (pullUp != nullptr && control.device().reading(pullUp->name).value == offOrOn(true))
                    control.set(pullUp->name, offOrOn(false));
            });
        });
    } else {
        menu.addAction(tr("Make output, starting off (0)"), this, [makeOutput] { makeOutput(0); });
        menu.addAction(tr("Make output, starting on (1)"), this, [makeOutput] { makeOutput(1); });
    }
    const QList<QAction *> actions = menu.actions();
    for (QAction *action : actions)
        action->setEnabled(control().canSet(direction));
}

void PortCard::addSettingItems(QMenu &menu, const QString &pin)
{
    const QList<Setting> settings = device().description().settingsOf(Topic::Pins, pin);
    for (const Setting &setting : settings) {
        if (setting.role == SettingRole::Direction)
            continue;
        const std::optional<Value> value = device().reading(setting.name).value;
        QAction *action = menu.addAction(
            setting.label, this, [this, name = setting.name](bool on) { control().set(name, offOrOn(on)); });
        action->setCheckable(true);
        action->setChecked(value && isOn(*value));
        action->setEnabled(value && control().canSet(setting.name));
    }
}

} // namespace pinbench
