#include "widgets/terminal/terminal.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/flow_layout.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/value_editor.h"
#include "widgets/terminal/terminal_screen.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>

namespace pinbench {

Terminal::Terminal(BoardControl &control, Topic topic, QWidget *parent)
    : LiveWidget(control, parent), m_topic(topic), m_stream(new Stream(device().linkOptions().tap, this)),
      m_screen(new TerminalScreen), m_bar(new MessageBar(MessageBar::Closing::ByUser)),
      m_transport(new PickList(tr("Transport"))), m_open(new QPushButton), m_hex(new QCheckBox(tr("Hex"))),
      m_input(new HistoryLine(tr("Text to send"))), m_ending(new PickList(tr("Line ending"))),
      m_send(new QPushButton(tr("Send"))), m_sendFile(new QPushButton)
{
    m_bar->setObjectName(u"terminal"_s);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(makeToolRow());
    control.messages().add(m_bar, this);
    layout->addWidget(m_screen, 1);
    layout->addLayout(makeInputRow());

    connect(m_stream, &Stream::stateChanged, this, &Terminal::refresh);
    connect(m_stream, &Stream::received, this,
            [this](const QByteArray &bytes) { m_screen->add(Direction::Received, bytes); });
    connect(m_stream, &Stream::sent, this,
            [this](const QByteArray &bytes) { m_screen->add(Direction::Sent, bytes); });
    connect(m_stream, &Stream::broke, this, [this](const Error &error) {
        m_bar->showMessage(Tone::Bad, tr("%1: %2").arg(device().displayName(), error.text()));
    });
    // Also while hidden. An open port would keep the board from changing its address.
    connect(&device(), &Device::updated, this, [this] {
        if (m_stream->state() == Stream::State::Closed)
            return;
        if (!device().isOnline()) {
            m_stream->close();
            m_bar->showMessage(Tone::Warning, tr("The port was closed, because the board was disconnected."));
        } else if (device().isLocked()) {
            m_stream->cancelSending();
        } else {
            m_stream->setPace(port().bytesPerSecond);
        }
    });
}

QLayout *Terminal::makeToolRow()
{
    const QList<StreamPort> ports = device().driver().streamPorts(m_topic);
    for (const StreamPort &each : ports)
        m_transport->addItem(each.transport == Transport::Tcp ? tr("TCP") : tr("UDP"));
    auto *stamps = new QCheckBox(tr("Time stamps"));
    auto *save = new QPushButton(tr("Save…"));
    auto *clear = new QPushButton(tr("Clear"));
    auto *row = new FlowLayout;
    for (QWidget *widget :
         std::initializer_list<QWidget *>{m_open, m_transport, m_hex, stamps, m_sendFile, save, clear})
        row->addWidget(widget);
    if (ports.size() < 2)
        m_transport->hide();

    const auto restyle = [this, stamps] {
        m_screen->setStyle({m_hex->isChecked(), stamps->isChecked()});
        refresh();
    };
    connect(m_hex, &QCheckBox::clicked, this, restyle);
    connect(stamps, &QCheckBox::clicked, this, restyle);
    connect(m_open, &QPushButton::clicked, this, &Terminal::toggleOpen);
    connect(clear, &QPushButton::clicked, m_screen, &TerminalScreen::forget);
    connect(save, &QPushButton::clicked, this, [this] {
        askFileToSave(this, tr("Save what was received"), QString(), u"received.log"_s,
                      std::bind_front(&Terminal::saveReceived, this));
    });
    connect(m_sendFile, &QPushButton::clicked, this, [this] {
        if (m_stream->waiting() == 0)
            return askFileToOpen(this, tr("Send file"), QString(),
                                 std::bind_front(&Terminal::sendFile, this));
        m_bar->showMessage(Tone::Info, tr("Stopped. %n byte(s) were not sent.", nullptr,
                                          static_cast<int>(m_stream->waiting())));
        m_stream->cancelSending();
    });
    return row;
}

QBoxLayout *Terminal::makeInputRow()
{
    m_ending->addItems({tr("No ending"), u"LF"_s, u"CR"_s, u"CR LF"_s});
    m_ending->setCurrentIndex(3);
    connect(m_send, &QPushButton::clicked, this, &Terminal::sendTyped);
    connect(m_input, &QLineEdit::returnPressed, m_send, &QPushButton::click);
    auto *row = new QHBoxLayout;
    row->addWidget(m_input, 1);
    row->addWidget(m_ending);
    row->addWidget(m_send);
    return row;
}

StreamPort Terminal::port() const
{
    return device().driver().streamPorts(m_topic).value(m_transport->currentIndex());
}

void Terminal::refresh()
{
    const bool closed = m_stream->state() == Stream::State::Closed;
    const bool sends = m_stream->state() == Stream::State::Open && device().accepts(Effect::Write);
    m_open->setText(closed ? tr("Open port %1").arg(port().port) : tr("Close port"));
    // Opening takes the port from the controller that may need it, so a locked board does not allow it.
    m_open->setEnabled(!closed || device().accepts(Effect::Write));
    m_transport->setEnabled(closed);
    m_send->setEnabled(sends);
    m_sendFile->setEnabled(sends);
    m_sendFile->setText(m_stream->waiting() > 0
                            ? tr("Stop (%n byte(s) left)", nullptr, static_cast<int>(m_stream->waiting()))
                            : tr("Send file…"));
    m_ending->setEnabled(!m_hex->isChecked());
    m_input->setPlaceholderText(m_hex->isChecked() ? tr("Bytes, such as 02 41 0d")
                                                   : tr("Text; the up arrow brings back earlier lines"));
}

void Terminal::toggleOpen()
{
    if (m_stream->state() != Stream::State::Closed)
        return m_stream->close();
    const StreamPort chosen = port();
    m_bar->showMessage(Tone::Warning, chosen.advice);
    m_stream->setPace(chosen.bytesPerSecond);
    m_stream->open(
        {chosen.transport, device().peer().toString(), chosen.port, device().address().endpoint.adapter},
        device().linkOptions().timeout);
    m_input->setFocus();
}

void Terminal::sendTyped()
{
    const QByteArrayList endings{"", "\n", "\r", "\r\n"};
    const Result<QByteArray> bytes = m_hex->isChecked()
                                         ? parseHexBytes(m_input->text())
                                         : m_input->text().toUtf8() + endings.at(m_ending->currentIndex());
    if (!bytes)
        return m_bar->showMessage(Tone::Bad, bytes.error().text());
    m_stream->send(*bytes);
    m_input->accept();
}

void Terminal::sendFile(const QString &path)
{
    const Result<QByteArray> content = readWholeFile(path);
    if (!content)
        m_bar->showMessage(Tone::Bad, content.error().text());
    else if (m_send->isEnabled())
        m_stream->send(*content);
}

void Terminal::saveReceived(const QString &path)
{
    const QByteArray bytes = m_screen->receivedBytes();
    const Result<void> saved = writeWholeFile(path, bytes);
    m_bar->showOutcome(
        saved,
        tr("%n received byte(s) were saved to %1.", nullptr, static_cast<int>(bytes.size())).arg(path));
}

QWidget *makeSerialPanel(BoardControl &control)
{
    auto *panel = new QWidget;
    auto *layout = new QVBoxLayout(panel);
    layout->addWidget(settingsRow(control, control.device().description().settingsOf(Topic::Serial, {})));
    layout->addWidget(new Terminal(control, Topic::Serial), 1);
    return panel;
}

} // namespace pinbench
