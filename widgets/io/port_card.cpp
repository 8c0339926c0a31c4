#include "widgets/io/port_card.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "widgets/controls/card.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"
#include "widgets/io/output_switch.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMenu>

namespace pinbench {

namespace {

constexpr int tileSpacing = 2;

} // namespace

PortCard::PortCard(BoardControl &control, const Port &port, QWidget *parent)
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
    row->setSpacing(tileSpacing);
    card->body()->addLayout(row);
    for (const QString &pin : port.pins) {
        if (pin.isEmpty()) {
            m_tiles.append(nullptr);
            continue;
        }
        auto *tile = new PinTile(*device().description().channel(pin));
        // Tab goes from port to port, and the arrows from pin to pin.
        tile->setFocusPolicy(row->count() == 0 ? Qt::StrongFocus : Qt::ClickFocus);
        row->addWidget(tile);
        m_tiles.append(tile);
        connect(tile, &PinTile::switchPressed, this, [this, pin] { pressSwitch(this->control(), pin); });
        connect(tile, &PinTile::switchReleased, this,
                [this, pin](bool clicked) { releaseSwitch(this->control(), pin, clicked); });
        connect(tile, &PinTile::menuRequested, this, [this, tile] { showMenu(*tile); });
        connect(tile, &PinTile::labelEdited, this,
                [this, pin](const QString &label) { this->control().editLabel(pin, label); });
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
        PinTile::State state{PinLook::of(device(), pin), m_port.direction == PinDirection::Configurable,
                             reading.preset.value_or(false), device().labels().signalOn(pin), reading.note};
        if (const History::Track *track = device().history().track(pin); track != nullptr && !state.pwm)
            state.lastChange = track->steps.lastChange();
        m_tiles.at(bit)->setState(state);

        known = known && reading.value.has_value();
        m_levels = withBits(m_levels, 1U << bit, state.level.value_or(false) ? 0xFF : 0);
        m_switchable = withBits(m_switchable, 1U << bit, state.switchable ? 0xFF : 0);
    }
    m_value->showValue(known ? hexNumber(m_levels, 2) : QString());
    m_value->setEnabled(m_switchable != 0);
    sizeTiles();
}

void PortCard::setRoom(int width, bool mayShrink)
{
    m_room = width;
    m_mayShrink = mayShrink;
    sizeTiles();
}

void PortCard::sizeTiles()
{
    constexpr int cardMargins = 20;
    const int unit = fontMetrics().height();
    const bool small = m_mayShrink && std::ranges::all_of(m_port.pins, [this](const QString &pin) {
                           return device().labels().signalOn(pin).caption().isEmpty();
                       });
    const int width = std::clamp((m_room - cardMargins) / 8 - tileSpacing, unit * 5, unit * 13);
    for (PinTile *tile : std::as_const(m_tiles)) {
        if (tile != nullptr)
            tile->setWidth(small ? std::nullopt : std::optional(width));
    }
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
    for (int bit = 0; bit < m_port.pins.size(); ++bit) {
        if (bitOf(m_switchable, bit))
            emit device().writingByHand(m_port.pins.at(bit), bitOf(levels, bit) ? 1.0 : 0.0);
    }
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
    addSwitchItems(*menu, control(), tile.objectName());
    addSettingItems(*menu, tile.objectName());
    menu->addSeparator();
    menu->addAction(tr("Edit label"), &tile, [&tile] { tile.editLabel(); });
    menu->addAction(tr("Show in Signals"), this,
                    [this, pin = tile.objectName()] { emit control().signalRequested(pin); });
    menu->addAction(tr("Show in the scope"), this,
                    [this, pin = tile.objectName()] { emit control().scopeRequested(pin); });
    menu->popup(tile.mapToGlobal(tile.rect().center()));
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
