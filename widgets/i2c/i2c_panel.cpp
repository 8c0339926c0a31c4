#include "widgets/i2c/i2c_panel.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/i2c/chips/chip_description.h"
#include "protocols/i2c/i2c_syntax.h"
#include "widgets/controls/action_row.h"
#include "widgets/controls/card.h"
#include "widgets/controls/flow_layout.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/scrolling.h"
#include "widgets/controls/transcript.h"
#include "widgets/controls/value_editor.h"
#include "widgets/i2c/chip_card.h"
#include "widgets/i2c/command_row.h"
#include "widgets/i2c/scan_map.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace pinbench {

namespace {

bool pollingMovesPointer(const Device &device, quint8 address)
{
    return std::ranges::any_of(device.fitting().chips, [address](const FittedChip &chip) {
        return chip.address == address &&
               parseChipDescription(chip.description, chip.name()).value().hasPointers();
    });
}

} // namespace

I2cPanel::I2cPanel(BoardControl &control, QWidget *parent)
    : LiveWidget(control, parent), m_map(new ScanMap), m_address(new QLineEdit), m_addressForms(hintLabel()),
      m_data(new QLineEdit), m_count(new QLineEdit(u"1"_s)), m_chips(new ChipCard(control)),
      m_command(new CommandRow(control)), m_repeat(new QCheckBox(tr("Repeat"))), m_reply(hintLabel()),
      m_transcript(new Transcript(
          tr("Transcript"), tr("Scan the bus to see which chips answer. Then click one, or type a command.")))
{
    auto *top = new FlowLayout;
    top->addWidget(makeMapCard());
    top->addWidget(makeFormCard());
    top->setColumns(2);

    m_repeat->setToolTip(
        plainToolTip(tr("Sends the last transaction twice a second, until it fails or you leave this tab.")));
    m_reply->setObjectName(u"reply"_s);
    m_reply->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_reply->setAlignment(Qt::AlignTop);
    m_repeatTimer.setSingleShot(true);
    m_repeatTimer.setInterval(500ms);
    connect(&m_repeatTimer, &QTimer::timeout, this, &I2cPanel::repeat);
    connect(m_repeat, &QCheckBox::clicked, this, &I2cPanel::repeat);
    connect(m_command, &CommandRow::runRequested, this, &I2cPanel::runCommand);
    connect(m_command, &CommandRow::refused, this, &I2cPanel::complain);
    auto *commandRow = new QHBoxLayout;
    commandRow->addWidget(m_command, 1);
    commandRow->addWidget(m_repeat);
    auto *answers = new QHBoxLayout;
    answers->addWidget(m_transcript, 3);
    // Bare, its wrapped text would make this row claim the height of the cards above.
    answers->addWidget(scrolled(m_reply), 2);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(settingsRow(control, device().description().settingsOf(Topic::I2c, {})));
    layout->addLayout(top);
    layout->addWidget(m_chips);
    layout->addLayout(answers, 1);
    layout->addLayout(commandRow);
    if (QWidget *actions = actionsCard(control, Topic::I2c))
        layout->addWidget(actions);

    followEvents(device(), Topic::I2c, this, [this](const BoardEvent &event) {
        m_transcript->addLine(u"!"_s, event.channel + u": "_s + event.text, event.time.toLocalTime().time());
    });
}

QPushButton *I2cPanel::addButton(const QString &text, const std::function<void()> &run)
{
    QPushButton *button = m_buttons.emplaceBack(new QPushButton(text));
    connect(button, &QPushButton::clicked, this, run);
    return button;
}

QWidget *I2cPanel::makeMapCard()
{
    auto *card = new Card(tr("Who is on the bus"));
    card->header()->addStretch();
    card->header()->addWidget(addButton(tr("Scan bus"), [this] { scan(); }));
    card->body()->addWidget(m_map);
    connect(m_map, &ScanMap::picked, this,
            [this](quint8 address) { m_address->setText(hexNumber(address, 2)); });
    return card;
}

QWidget *I2cPanel::makeFormCard()
{
    auto *form = new QFormLayout;
    const auto addField = [form](QLineEdit *field, const QString &name, const QString &example) {
        field->setAccessibleName(name);
        field->setFont(fixedFont());
        field->setPlaceholderText(example);
        form->addRow(plainLabel(name), field);
    };
    addField(m_address, tr("Address (7-bit, hex)"), u"0x50"_s);
    form->addRow(QString(), m_addressForms);
    addField(m_data, tr("Bytes to write (hex)"), u"00 a5"_s);
    addField(m_count, tr("Bytes to read"), {});
    connect(m_address, &QLineEdit::textChanged, this, &I2cPanel::showAddressForms);

    auto *buttons = new FlowLayout;
    buttons->addWidget(addButton(tr("Write"), [this] { run(formTransfer(true, false)); }));
    buttons->addWidget(addButton(tr("Read"), [this] { run(formTransfer(false, true)); }));
    buttons->addWidget(addButton(tr("Write, then read"), [this] { run(formTransfer(true, true)); }));
    auto *card = new Card(tr("One transaction"));
    card->body()->addLayout(form);
    card->body()->addSpacing(6);
    card->body()->addLayout(buttons);
    return card;
}

void I2cPanel::refresh()
{
    for (QPushButton *button : std::as_const(m_buttons))
        button->setEnabled(device().accepts(Effect::Write));
    QList<quint8> attached;
    for (const FittedChip &chip : device().fitting().chips)
        attached.append(chip.address);
    m_map->setAttached(attached);
    // A slave would leave its bus each time.
    m_repeat->setEnabled(m_last && device().accepts(Effect::Write) &&
                         device().driver().i2c()->whyNotMaster().isEmpty());
    m_repeat->setChecked(m_repeat->isChecked() && m_repeat->isEnabled());
}

void I2cPanel::hideEvent(QHideEvent *event)
{
    m_repeat->setChecked(false);
    LiveWidget::hideEvent(event);
}

void I2cPanel::showAddressForms()
{
    const Result<quint8> address = parseHexI2cAddress(m_address->text());
    m_chips->setAddress(address ? std::optional(*address) : std::nullopt);
    if (address)
        m_addressForms->setText(eightBitForms(*address));
    else
        m_addressForms->setText(address.error().advice);
}

Result<I2cTransfer> I2cPanel::formTransfer(bool writes, bool reads) const
{
    TRY_LET(address, parseHexI2cAddress(m_address->text()));
    I2cTransfer transfer{address};
    if (writes) {
        TRY_LET(bytes, parseHexBytes(m_data->text()));
        if (bytes.isEmpty())
            return invalid(tr("There are no bytes to write."));
        transfer.write = bytes;
    }
    if (reads) {
        TRY_LET(count, parseValue(Range{.minimum = 1, .maximum = 0xFFFF}, m_count->text()));
        transfer.readCount = count.integer();
    }
    return transfer;
}

void I2cPanel::runCommand()
{
    const Result<I2cTransfer> transfer = parseI2cCommand(m_command->line().text());
    const bool scans = m_command->line().text().trimmed() == u"scan";
    if (transfer || scans)
        m_command->line().accept();
    if (scans)
        scan();
    else
        run(transfer);
}

void I2cPanel::complain(const Error &error)
{
    m_transcript->addLine(u"✕"_s, error.text());
}

void I2cPanel::scan()
{
    control().confirm(tr("Scan the I2C bus"), device().driver().i2c()->busWarning(), [this] {
        m_transcript->addLine(u"→"_s, u"scan"_s);
        whenDone(scanI2c(device()), this, [this](const Result<QList<quint8>> &found) {
            m_map->setFound(found ? std::optional(*found) : std::nullopt);
            if (!found)
                return complain(found.error());
            QStringList names;
            for (const quint8 address : *found)
                names.append(hexNumber(address, 2));
            m_transcript->addLine(
                u"←"_s, names.isEmpty() ? tr("Nothing answers. Check power, SDA, SCL and their pull-ups.")
                                        : names.join(u' '));
            for (const quint8 address : *found) {
                if (const QStringList kinds = m_chips->suggestionsFor(address); !kinds.isEmpty())
                    m_transcript->addLine(
                        u" "_s, tr("%1 may be: %2").arg(hexNumber(address, 2), kinds.join(u", "_s)));
            }
        });
    });
}

void I2cPanel::run(const Result<I2cTransfer> &transfer)
{
    if (!transfer)
        return complain(transfer.error());
    // What is repeated is what the user has ticked it for.
    m_repeat->setChecked(false);
    control().confirm(
        tr("Use the I2C bus"), device().driver().i2c()->busWarning(), [this, asked = *transfer] {
            m_last = asked;
            m_command->noteRun(formatI2cCommand(asked));
            m_transcript->addLine(u"→"_s, formatI2cCommand(asked));
            if (asked.write.isEmpty() && pollingMovesPointer(device(), asked.address))
                m_transcript->addLine(
                    u"!"_s,
                    tr("Polling moves this chip’s register pointer. Write and read in one transaction."));
            send(asked, false);
        });
}

void I2cPanel::repeat()
{
    m_repeatTimer.stop();
    if (m_repeat->isChecked())
        send(*m_last, true);
}

void I2cPanel::send(const I2cTransfer &transfer, bool repeated)
{
    whenDone(runI2c(device(), transfer), this, [this, transfer, repeated](const Result<I2cOutcome> &outcome) {
        const QByteArray reply = outcome ? outcome->data : QByteArray();
        QStringList lines = reply.isEmpty() ? QStringList() : readingsOfReply(reply);
        if (repeated)
            lines.append(
                tr("%1 was repeated at %2").arg(formatI2cCommand(transfer), clockText(QTime::currentTime())));
        m_reply->setText(lines.join(u'\n'));
        if (!outcome || outcome->unacknowledged) {
            m_repeat->setChecked(false);
            return m_transcript->addLine(
                u"✕"_s, outcome ? describeUnacknowledged(transfer.address, *outcome->unacknowledged)
                                : outcome.error().text());
        }
        // Of repeats, only the changes are listed.
        if (std::exchange(m_lastReply, reply) != reply || !repeated)
            m_transcript->addLine(u"←"_s, reply.isEmpty() ? tr("acknowledged") : formatI2cBytes(reply));
        m_repeatTimer.start();
    });
}

} // namespace pinbench
