#include "widgets/board/board_page.h"

#include "protocols/base/text.h"
#include "widgets/analog/analog_panel.h"
#include "widgets/board/board_header.h"
#include "widgets/board/connection_bar.h"
#include "widgets/channels/channel_panels.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/progress_row.h"
#include "widgets/controls/scrolling.h"
#include "widgets/events/events_panel.h"
#include "widgets/i2c/i2c_panel.h"
#include "widgets/io/io_panel.h"
#include "widgets/memory/memory_panel.h"
#include "widgets/registers/raw_panel.h"
#include "widgets/registers/registers_panel.h"
#include "widgets/settings/settings_panel.h"
#include "widgets/terminal/terminal.h"
#include "widgets/vm/vm_panel.h"

#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QScrollArea>
#include <QTabBar>
#include <QTabWidget>

namespace pinbench {

BoardPage::BoardPage(Device &device, QWidget *parent)
    : QWidget(parent), m_device(device), m_messages(new MessageArea(*this)),
      m_control(new BoardControl(device, *m_messages)), m_outageBar(new ConnectionBar(device)),
      m_cautionBar(new MessageBar(MessageBar::Closing::ByOwner)),
      m_noticeBar(new MessageBar(MessageBar::Closing::ByUser)),
      m_placeholder(hintLabel(tr("The panels appear as soon as the right board answers."))),
      m_tabs(new QTabWidget)
{
    m_outageBar->setObjectName(u"outage"_s);
    m_cautionBar->setObjectName(u"caution"_s);
    m_noticeBar->setObjectName(u"notice"_s);
    m_placeholder->setAlignment(Qt::AlignCenter);
    m_tabs->tabBar()->setAccessibleName(tr("Panels"));
    auto *header = new BoardHeader(*m_control);

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(header);
    for (MessageBar *bar : std::initializer_list<MessageBar *>{m_outageBar, m_cautionBar, m_noticeBar})
        m_messages->add(bar);
    layout->addWidget(m_placeholder, 1);
    layout->addWidget(m_tabs, 1);
    layout->addWidget(m_messages);

    connect(header, &BoardHeader::popOutRequested, this, &BoardPage::popOutRequested);
    connect(m_control, &BoardControl::noticed, m_noticeBar, &MessageBar::showMessage);
    connect(m_control, &BoardControl::outdated, this, [this](const QString &failure) {
        if (notice() == failure)
            m_noticeBar->clear();
    });
    connect(&device, &Device::described, this, &BoardPage::buildTabs);
    connect(&device, &Device::updated, this, &BoardPage::refreshBars);
    connect(&device, &Device::stateChanged, this, &BoardPage::followState);
    connect(m_outageBar, &ConnectionBar::findRequested, this, &BoardPage::findRequested);
    connect(m_outageBar, &ConnectionBar::replacementRequested, this, &BoardPage::replacementRequested);
    connect(m_outageBar, &ConnectionBar::spareRequested, this, &BoardPage::spareRequested);
    buildTabs();
    m_outageBar->refresh();
    refreshBars();
    followState();
}

QList<ProgressRow *> BoardPage::runningJobs() const
{
    QList<ProgressRow *> rows = findChildren<ProgressRow *>();
    rows.removeIf([](const ProgressRow *row) { return !row->isBusy(); });
    return rows;
}

QString BoardPage::notice() const
{
    return m_noticeBar->text();
}

void BoardPage::showNotice(Tone tone, const QString &text)
{
    m_noticeBar->showMessage(tone, text);
}

void BoardPage::showUntilOnline(const QString &text)
{
    m_untilOnline = text;
    showNotice(Tone::Bad, text);
}

void BoardPage::setImpostorName(const std::function<QString()> &name)
{
    m_outageBar->setImpostorName(name);
}

void BoardPage::followState()
{
    if (m_device.isOnline() && std::exchange(m_untilOnline, QString()) == notice())
        m_noticeBar->clear();
    // A board that has been away may have restarted, so what was verified on it may no longer hold.
    if (std::exchange(m_wasOnline, m_device.isOnline()) && !m_device.isOnline()) {
        m_documents.markStale();
        if (m_noticeBar->tone() == Tone::Good)
            m_noticeBar->clear();
    }
    if (std::exchange(m_toldNetworkChange, m_device.networkChange()) != m_device.networkChange())
        showNotice(Tone::Warning, tr("%1 has other network settings than before: %2.")
                                      .arg(m_device.displayName(), m_device.networkChange()));
}

BoardPage::~BoardPage()
{
    // Before the documents that they show.
    removeTabs();
}

void BoardPage::addBar(QWidget *bar)
{
    m_messages->add(bar);
}

void BoardPage::removeTabs()
{
    // A question that is still open was about the board as it was.
    qDeleteAll(findChildren<QDialog *>(Qt::FindDirectChildrenOnly));
    m_tabs->hide();
    while (m_tabs->count() > 0)
        delete m_tabs->widget(m_tabs->count() - 1);
}

void BoardPage::buildTabs()
{
    const Identity &identity = m_device.description().identity;
    if (std::exchange(m_shownIdentity, identity).mayBe(identity) && m_tabs->count() > 0)
        m_noticeBar->showMessage(
            Tone::Warning,
            tr("This board has other firmware or other modules than before. Check it before you switch anything."));
    const QString shown = m_tabs->tabText(m_tabs->currentIndex());
    removeTabs();
    m_documents.forgetBoard();

    const Description &description = m_device.description();
    const bool known = !description.identity.model.isEmpty();
    m_placeholder->setHidden(known);
    m_tabs->setHidden(!known);
    if (!known)
        return;

    const auto has = [&](ChannelKind kind) { return !description.channelsOf(kind).isEmpty(); };
    const auto add = [&](QWidget *panel, const QString &title) {
        // The traffic dock may leave little room.
        const int index = m_tabs->addTab(scrolledWhenCramped(panel), title);
        if (title == shown)
            m_tabs->setCurrentIndex(index);
    };
    if (has(ChannelKind::Pin))
        add(new IoPanel(*m_control), tr("I/O"));
    if (has(ChannelKind::AnalogInput))
        add(new AnalogPanel(*m_control), tr("Analog"));
    if (has(ChannelKind::AnalogOutput))
        add(makeAnalogOutputPanel(*m_control), tr("Analog out"));
    if (has(ChannelKind::Counter))
        add(makeCountersPanel(*m_control), tr("Counters"));
    if (has(ChannelKind::Pwm))
        add(makePwmPanel(*m_control), tr("PWM"));
    Driver &driver = m_device.driver();
    if (driver.i2c() != nullptr)
        add(new I2cPanel(*m_control), tr("I2C"));
    if (driver.i2c() != nullptr || driver.memory() != nullptr)
        add(new MemoryPanel(*m_control, m_documents), tr("Memory"));
    if (driver.virtualMachine() != nullptr)
        add(new VmPanel(*m_control), tr("VM"));
    if (!driver.streamPorts(Topic::Serial).isEmpty())
        add(makeSerialPanel(*m_control), tr("Serial"));
    if (std::ranges::count(description.settings, Topic::Events, &Setting::topic) > 0)
        add(new EventsPanel(*m_control), tr("Events"));
    if (driver.registers() != nullptr)
        add(new RegistersPanel(*m_control), tr("Registers"));
    if (driver.rawRequests() != nullptr)
        add(new RawPanel(*m_control), tr("Raw"));
    auto *settings = new SettingsPanel(*m_control);
    connect(settings, &SettingsPanel::addressChangeRequested, this, &BoardPage::addressChangeRequested);
    add(settings, tr("Settings"));
}

void BoardPage::refreshBars()
{
    m_cautionBar->showMessage(Tone::Warning, m_device.isOnline() ? m_device.driver().caution() : QString());
}

} // namespace pinbench
