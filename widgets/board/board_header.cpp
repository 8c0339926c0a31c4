#include "widgets/board/board_header.h"

#include "protocols/base/text.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QToolButton>

namespace pinbench {
namespace {

class FramedLabel : public QLabel
{
protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QColor color = toneColor(Tone::Info, palette());
        painter.setPen(color);
        painter.setBrush(blend(palette().color(QPalette::Base), color, 0.1F));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
        painter.drawText(rect(), Qt::AlignCenter, text());
    }
};

} // namespace

Tone stateTone(ConnectionState state)
{
    if (state == ConnectionState::Online)
        return Tone::Good;
    return state == ConnectionState::Offline || state == ConnectionState::Held ? Tone::Bad : Tone::Muted;
}

QString stateText(ConnectionState state)
{
    return QStringList{BoardHeader::tr("Disconnected"), BoardHeader::tr("Connecting…"),
                       BoardHeader::tr("Connected"), BoardHeader::tr("Offline"),
                       BoardHeader::tr("Another board answers")}
        .at(static_cast<int>(state));
}

BoardHeader::BoardHeader(BoardControl &control, QWidget *parent)
    : LiveWidget(control, parent), m_name(headingLabel(QString(), 1.45)), m_badge(new FramedLabel),
      m_facts(hintLabel()), m_stateIcon(plainLabel()), m_state(plainLabel()), m_errors(plainLabel()),
      m_lock(toolButton(u"unlocked"_s, tr("Lock")))
{
    m_name->setMaximumWidth(380);
    m_badge->setText(tr("Simulated"));
    m_badge->setContentsMargins(7, 2, 7, 2);
    m_state->setToolTip(plainToolTip(tr("The round-trip time of the last request.")));
    m_errors->setObjectName(u"errors"_s);
    m_lock->setCheckable(true);
    m_lock->setToolTip(plainToolTip(tr("While locked, Pinbench changes nothing on this board.")));
    QToolButton *popOut = toolButton(u"popout"_s, tr("Own window"));
    popOut->setToolButtonStyle(Qt::ToolButtonIconOnly);
    popOut->setToolTip(plainToolTip(tr("Move this board to its own window, or back")));

    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(2, 0, 0, 0);
    layout->addWidget(m_name);
    layout->addSpacing(4);
    layout->addWidget(m_badge, 0, Qt::AlignVCenter);
    layout->addSpacing(4);
    layout->addWidget(m_facts, 1);
    layout->addWidget(m_stateIcon);
    layout->addWidget(m_state);
    layout->addSpacing(10);
    layout->addWidget(m_errors);
    layout->addSpacing(10);
    layout->addWidget(m_lock);
    layout->addWidget(popOut);

    connect(m_lock, &QToolButton::clicked, &device(), &Device::setLocked);
    connect(popOut, &QToolButton::clicked, this, &BoardHeader::popOutRequested);
    connect(&device(), &Device::stateChanged, this, &BoardHeader::refresh);
}

void BoardHeader::refresh()
{
    const Identity identity = device().known() ? device().known()->identity : Identity();
    const bool unchecked = device().known() && !identity.isUnique();
    m_name->setText(device().displayName());
    m_badge->setVisible(identity.simulated);
    m_facts->setText(dotted({(identity.model + u' ' + identity.firmware).trimmed(),
                             device().address().hostAndPort(), device().address().endpoint.adapter,
                             device().address().endpoint.transport == Transport::Udp ? tr("UDP") : QString(),
                             unchecked ? tr("identity cannot be checked") : identity.macOrSerial()}));
    m_facts->setToolTip(plainToolTip(joined(
        {m_facts->text(),
         unchecked
             ? tr("This board tells no MAC or serial. Pinbench cannot notice if another of the same model takes its address.")
             : QString()},
        u"\n"_s)));
    const int errors = device().errorCount();
    m_errors->setText(tr("%n error(s)", nullptr, static_cast<int>(errors)));
    m_errors->setToolTip(plainToolTip(
        errors == 0 ? tr("Outages, lost datagrams and refused requests since the board was opened.")
                    : tr("The last one: %1").arg(device().lastError())));

    if (const QString text = device().isLocked() ? tr("Locked") : tr("Lock"); text != m_lock->text()) {
        m_lock->setText(text);
        m_lock->setIcon(themedIcon(device().isLocked() ? u"locked"_s : u"unlocked"_s));
    }
    m_lock->setChecked(device().isLocked());

    // A figure that changes ten times a second cannot be read.
    const Tone tone = stateTone(device().state());
    if (tone == m_tone && device().isOnline() && !m_sinceRoundTripShown.hasExpired(1000))
        return;
    m_tone = tone;
    m_sinceRoundTripShown.start();
    m_stateIcon->setPixmap(toneIcon(tone).pixmap({16, 16}, devicePixelRatio()));
    const double milliseconds = std::chrono::duration<double, std::milli>(device().roundTrip()).count();
    m_state->setText(
        device().isOnline()
            ? tr("Connected, %1 ms").arg(QLocale().toString(milliseconds, 'f', milliseconds < 10 ? 1 : 0))
            : stateText(device().state()));
}

} // namespace pinbench
