#include "widgets/i2c/chip_card.h"

#include "protocols/base/text.h"
#include "widgets/controls/card.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pinbench {

ChipCard::ChipCard(BoardControl &control)
    : LiveWidget(control), m_prompt(wrappedLabel()), m_kinds(new PickList(tr("Chip"))),
      m_attach(new QPushButton(tr("Attach"))), m_detach(new QPushButton(tr("Detach"))),
      m_attached(wrappedLabel()), m_problems(hintLabel())
{
    m_attached->setObjectName(u"chips"_s);
    m_problems->setObjectName(u"chip-problems"_s);
    m_kinds->setPlaceholderText(tr("Which chip?"));
    m_kinds->setMinimumContentsLength(12);
    m_attach->setToolTip(plainToolTip(
        tr("Adds the chip’s channels and settings to this board, and reads them from now on. Describe other chips in %1.")
            .arg(userChipFolder())));
    auto *card = new Card(tr("Chips"));
    card->header()->addWidget(m_prompt, 1);
    for (QWidget *widget : std::initializer_list<QWidget *>{m_kinds, m_attach, m_detach})
        card->header()->addWidget(widget);
    card->body()->addWidget(m_attached);
    card->body()->addWidget(m_problems);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(card);
    connect(m_kinds, &QComboBox::currentIndexChanged, this, &ChipCard::refresh);
    connect(m_attach, &QPushButton::clicked, this, &ChipCard::attach);
    connect(m_detach, &QPushButton::clicked, this, &ChipCard::detach);
}

void ChipCard::showEvent(QShowEvent *event)
{
    offerChips();
    LiveWidget::showEvent(event);
}

void ChipCard::setAddress(std::optional<quint8> address)
{
    if (std::exchange(m_address, address) != address)
        offerChips();
}

void ChipCard::offerChips()
{
    // Afresh, because the user may just have written a description.
    m_library = ChipLibrary::load();
    m_problems->setText(m_library.problems.join(u'\n'));
    m_problems->setHidden(m_library.problems.isEmpty());
    m_kinds->clear();
    m_kinds->addItems(m_address ? m_library.at(*m_address) : QStringList());
    refresh();
}

const FittedChip *ChipCard::chosenChip() const
{
    const QList<FittedChip> &chips = device().fitting().chips;
    const auto found = std::ranges::find(chips, m_address, &FittedChip::address);
    return found == chips.end() ? nullptr : &*found;
}

QString ChipCard::stateOf(const FittedChip &chip) const
{
    QStringList values;
    QString note;
    for (const Channel &channel : device().description().channels) {
        if (!channel.name.startsWith(chip.name()))
            continue;
        const Reading reading = device().reading(channel.name);
        if (reading.value)
            values.append(channel.name.section(u'.', 1) + u' ' + readingText(device(), channel.name));
        else
            note = reading.note;
    }
    return tr("%1: %2").arg(chip.name(),
                            device().isOnline() ? dotted({firstFew(values, 8), note}) : tr("offline"));
}

void ChipCard::refresh()
{
    const FittedChip *chosen = chosenChip();
    if (!m_address)
        m_prompt->setText(tr("Click an address in the map, to see what may be there."));
    else if (chosen != nullptr)
        m_prompt->setText(tr("%1 is attached.").arg(chosen->name()));
    else
        m_prompt->setText(
            (m_kinds->count() > 0
                 ? tr("At %1 there may be one of these. Look at the chip: Pinbench cannot tell.")
                 : tr("Pinbench knows no chip for %1."))
                .arg(hexNumber(*m_address, 2)));
    m_kinds->setEnabled(chosen == nullptr && m_kinds->count() > 0);
    m_attach->setEnabled(chosen == nullptr && m_kinds->currentIndex() >= 0 && device().isOnline());
    m_detach->setEnabled(chosen != nullptr);
    QStringList lines;
    for (const FittedChip &chip : device().fitting().chips)
        lines.append(stateOf(chip));
    m_attached->setText(lines.join(u'\n'));
    m_attached->setHidden(lines.isEmpty());
}

void ChipCard::attach()
{
    const Result<FittedChip> chip = chipNamed(m_kinds->currentText() + u'@' + hexNumber(*m_address, 2));
    if (!chip)
        return control().reportFailure(tr("Attaching a chip"), chip.error());
    control().confirm(tr("Attach %1").arg(chip->name()), attachWarning(*chip), [this, attached = *chip] {
        Fitting fitting = device().fitting();
        if (addChip(fitting, attached))
            emit control().fittingEdited(tr("Attach %1").arg(attached.name()), fitting);
    });
}

void ChipCard::detach()
{
    const FittedChip chip = *chosenChip();
    const bool drives = std::ranges::any_of(device().description().channels, [&](const Channel &channel) {
        return channel.name.startsWith(chip.name()) && device().readings().isWritable(channel.name);
    });
    const QString orphans = device().labels().warningAgainstLosing(
        [&chip](const QString &channel) { return channel.startsWith(chip.name()); });
    control().confirm(
        tr("Detach %1").arg(chip.name()),
        joined({drives ? tr("Pinbench can then no longer read or switch its outputs.") : QString(), orphans},
               u" "_s),
        [this, chip] {
            Fitting fitting = device().fitting();
            fitting.chips.removeAll(chip);
            emit control().fittingEdited(tr("Detach %1").arg(chip.name()), fitting);
        });
}

} // namespace pinbench
