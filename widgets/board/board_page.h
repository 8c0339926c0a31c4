#pragma once

#include "widgets/memory/hex_document.h"

#include <QWidget>

class QLabel;
class QTabWidget;

namespace pinbench {

class BoardControl;
class Device;
class MessageBar;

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
    /// Whether closing the page would lose something that the user has typed.
    [[nodiscard]] bool hasUnwrittenEdits() const { return m_documents.hasChanges(); }

    /// Puts it between the header and the page's own messages.
    void addBar(QWidget *bar);

signals:
    void addressChangeRequested();
    void popOutRequested();

private:
    void removeTabs();
    void buildTabs();
    void refreshBars();

    Device &m_device;
    HexDocuments m_documents;
    BoardControl *m_control;
    MessageBar *m_outageBar;
    MessageBar *m_cautionBar;
    MessageBar *m_noticeBar;
    QLabel *m_placeholder;
    QTabWidget *m_tabs;
};

} // namespace pinbench
