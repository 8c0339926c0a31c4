#include "widgets/io/io_panel.h"

#include "widgets/controls/action_row.h"
#include "widgets/controls/card.h"
#include "widgets/controls/flow_layout.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/scrolling.h"
#include "widgets/controls/value_editor.h"
#include "widgets/io/port_card.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QStyle>

namespace pinbench {
namespace {

constexpr qsizetype mostLargeTiles = 40;

} // namespace

IoPanel::IoPanel(BoardControl &control, QWidget *parent) : QWidget(parent)
{
    const Description &description = control.device().description();
    auto *content = new QWidget;
    auto *column = new QVBoxLayout(content);
    auto *ports = new FlowLayout;
    column->addLayout(ports);
    for (const Port &port : description.ports)
        ports->addWidget(new PortCard(control, port));

    if (const QList<Setting> settings = description.settingsOf(Topic::Pins, {}); !settings.isEmpty()) {
        auto *card = new Card(tr("Settings"));
        card->body()->addWidget(settingsRow(control, settings));
        column->addWidget(card);
    }
    if (QWidget *actions = actionsCard(control, Topic::Pins))
        column->addWidget(actions);
    const bool configurable =
        std::ranges::count(description.ports, PinDirection::Configurable, &Port::direction) > 0;
    column->addWidget(hintLabel(
        configurable
            ? tr("Click “in ▾” to make a pin an output, then click its switch. Arrows move, Space switches, Enter opens the menu with pulses, and typing or F2 edits the label.")
            : tr("Click a switch to change an output. Arrows move, Space switches, Enter opens the menu with pulses, and typing or F2 edits the label.")));
    column->addStretch(1);

    m_area = scrolled(content);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_area);

    m_tiles = findChildren<PinTile *>();
    for (PinTile *tile : std::as_const(m_tiles)) {
        connect(tile, &PinTile::arrowPressed, this,
                [this, tile](QPoint direction) { moveFocus(*tile, direction); });
        connect(tile, &PinTile::labelLeft, this, [this, tile](int step) {
            m_tiles.at((m_tiles.indexOf(tile) + step + m_tiles.size()) % m_tiles.size())->editLabel();
        });
    }
}

void IoPanel::resizeEvent(QResizeEvent * /*event*/)
{
    // With room for a scroll bar, whether or not there is one.
    const QMargins margins = m_area->widget()->layout()->contentsMargins();
    const int room =
        width() - margins.left() - margins.right() - style()->pixelMetric(QStyle::PM_ScrollBarExtent) - 2;
    const QList<PortCard *> cards = findChildren<PortCard *>();
    for (PortCard *card : cards)
        card->setRoom(room, m_tiles.size() > mostLargeTiles);
}

void IoPanel::moveFocus(const PinTile &from, QPoint direction)
{
    PinTile *next = m_tiles.value(m_tiles.indexOf(&from) + direction.x());
    if (direction.y() != 0) {
        // The nearest tile in the nearest row that lies that way.
        std::optional<std::pair<int, int>> nearest;
        for (PinTile *tile : std::as_const(m_tiles)) {
            const QPoint offset = tile->mapTo(this, QPoint()) - from.mapTo(this, QPoint());
            const std::pair distance(offset.y() * direction.y(), std::abs(offset.x()));
            if (distance.first > from.height() / 2 && (!nearest || distance < *nearest)) {
                nearest = distance;
                next = tile;
            }
        }
    }
    if (next != nullptr) {
        next->setFocus();
        m_area->ensureWidgetVisible(next);
    }
}

} // namespace pinbench
