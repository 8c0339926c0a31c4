#pragma once

#include "protocols/device/description.h"
#include "widgets/controls/theme.h"
#include "widgets/memory/hex_document.h"

#include <QWidget>

class QLabel;
class QTabWidget;

namespace pinbench {

class BoardControl;
class ConnectionBar;
class Device;
class MessageArea;
class MessageBar;
class ProgressRow;

/// Everything about one board: header, messages, and a tab for each thing that it has.
/// It must be destroyed before its device.
class BoardPage : public QWidget
{
    Q_OBJECT

public:
    explicit BoardPage(Device &device, QWidget *parent = nullptr);

    ~BoardPage() override;
    Q_DISABLE_COPY_MOVE(BoardPage)

    [[nodiscard]] Device &device() const { return m_device; }
    [[nodiscard]] BoardControl &control() const { return *m_control; }
    /// The memory edits that closing the page would lose.
    [[nodiscard]] qint64 unwrittenBytes() const { return m_documents.changedBytes(); }
    [[nodiscard]] QList<ProgressRow *> runningJobs() const;
    /// How the last thing that the user did has ended.
    [[nodiscard]] QString notice() const;
    void showNotice(Tone tone, const QString &text);
    /// For a failure that is over once the board is connected.
    void showUntilOnline(const QString &text);
    /// `name` gives what the user calls the board that answers in place of this one, or nothing.
    void setImpostorName(const std::function<QString()> &name);

    /// Puts it among the page's own messages.
    void addBar(QWidget *bar);

signals:
    void addressChangeRequested();
    void popOutRequested();
    void findRequested();
    void replacementRequested();
    void spareRequested();
    void networkRequested();

private:
    enum class Tabs { All, OfChannels };

    void removeTabs(Tabs which);
    /// In front of the others.
    void addChannelTabs();
    void addSettingsTab();
    void addTab(int index, QWidget *panel, const QString &title);
    void refitTabs();
    void buildTabs();
    void refreshBars();
    void followState();

    Device &m_device;
    HexDocuments m_documents;
    MessageArea *m_messages;
    BoardControl *m_control;
    ConnectionBar *m_outageBar;
    MessageBar *m_cautionBar;
    MessageBar *m_noticeBar;
    QLabel *m_placeholder;
    QTabWidget *m_tabs;
    int m_channelTabs = 0;
    bool m_wasOnline = false;
    QString m_toldNetworkChange;
    QString m_untilOnline;
    Identity m_shownIdentity;
};

} // namespace pinbench
