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
#include "widgets/registers/range_panel.h"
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
    connect(&device, &Device::refitted, this, &BoardPage::refitTabs);
    connect(&device, &Device::updated, this, &BoardPage::refreshBars);
    connect(&device, &Device::stateChanged, this, &BoardPage::followState);
    connect(m_outageBar, &ConnectionBar::findRequested, this, &BoardPage::findRequested);
    connect(m_outageBar, &ConnectionBar::replacementRequested, this, &BoardPage::replacementRequested);
    connect(m_outageBar, &ConnectionBar::spareRequested, this, &BoardPage::spareRequested);
    connect(m_outageBar, &ConnectionBar::networkRequested, this, &BoardPage::networkRequested);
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
    removeTabs(Tabs::All);
}

void BoardPage::addBar(QWidget *bar)
{
    m_messages->add(bar);
}

void BoardPage::removeTabs(Tabs which)
{
    // A question that is still open was about the board as it was.
    const QList<QDialog *> questions = findChildren<QDialog *>(Qt::FindDirectChildrenOnly);
    for (QDialog *question : questions) {
        if (question->isVisible() || which == Tabs::All)
            delete question;
    }
    if (which == Tabs::All)
        m_tabs->hide();
    // The last is the settings'.
    for (int index = m_tabs->count() - 1, last = index; index >= 0; --index) {
        if (which == Tabs::All || index == last || index < m_channelTabs)
            delete m_tabs->widget(index);
    }
}

void BoardPage::addTab(int index, QWidget *panel, const QString &title)
{
    // The traffic dock may leave little room.
    m_tabs->insertTab(index, scrolledWhenCramped(panel), title);
}

void BoardPage::addChannelTabs()
{
    const auto has = [this](ChannelKind kind) { return !m_device.description().channelsOf(kind).isEmpty(); };
    m_channelTabs = 0;
    if (has(ChannelKind::Pin))
        addTab(m_channelTabs++, new IoPanel(*m_control), tr("I/O"));
    if (has(ChannelKind::AnalogInput))
        addTab(m_channelTabs++, new AnalogPanel(*m_control), tr("Analog"));
    if (has(ChannelKind::AnalogOutput))
        addTab(m_channelTabs++, makeAnalogOutputPanel(*m_control), tr("Analog out"));
    if (has(ChannelKind::Counter))
        addTab(m_channelTabs++, makeCountersPanel(*m_control), tr("Counters"));
    if (has(ChannelKind::Pwm))
        addTab(m_channelTabs++, makePwmPanel(*m_control), tr("PWM"));
}

void BoardPage::addSettingsTab()
{
    auto *settings = new SettingsPanel(*m_control);
    connect(settings, &SettingsPanel::addressChangeRequested, this, &BoardPage::addressChangeRequested);
    addTab(-1, settings, tr("Settings"));
}

void BoardPage::refitTabs()
{
    // The others keep their transcripts, edits and jobs.
    removeTabs(Tabs::OfChannels);
    addChannelTabs();
    addSettingsTab();
}

void BoardPage::buildTabs()
{
    const Identity &identity = m_device.description().identity;
    if (std::exchange(m_shownIdentity, identity).mayBe(identity) && m_tabs->count() > 0)
        m_noticeBar->showMessage(
            Tone::Warning,
            tr("This board has other firmware or other modules than before. Check it before you switch anything."));
    const QString shown = m_tabs->tabText(m_tabs->currentIndex());
    removeTabs(Tabs::All);
    m_documents.forgetBoard();

    const Description &description = m_device.description();
    const bool known = !description.identity.model.isEmpty();
    m_placeholder->setHidden(known);
    m_tabs->setHidden(!known);
    if (!known)
        return;

    addChannelTabs();
    const auto add = [this](QWidget *panel, const QString &title) { addTab(-1, panel, title); };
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
    if (driver.ranges() != nullptr)
        add(new RangePanel(*m_control), tr("Registers"));
    if (driver.rawRequests() != nullptr)
        add(new RawPanel(*m_control), tr("Raw"));
    addSettingsTab();
    for (int index = 0; index < m_tabs->count(); ++index) {
        if (m_tabs->tabText(index) == shown)
            m_tabs->setCurrentIndex(index);
    }
}

void BoardPage::refreshBars()
{
    if (!m_device.isOnline())
        return m_cautionBar->clear();
    const QString caution = m_device.driver().caution();
    m_cautionBar->showMessage(caution.isEmpty() ? Tone::Info : Tone::Warning,
                              caution.isEmpty() ? m_device.driver().remark() : caution);
}

} // namespace pinbench
