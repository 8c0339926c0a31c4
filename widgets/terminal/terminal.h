#pragma once

#include "protocols/link/stream.h"
#include "widgets/controls/live_widget.h"

class QBoxLayout;
class QCheckBox;
class QPushButton;

namespace pinbench {

class HistoryLine;
class MessageBar;
class PickList;
class TerminalScreen;

/// A terminal on one of a board's stream ports. It opens the port only when asked, since that keeps others
/// out.
class Terminal : public LiveWidget
{
    Q_OBJECT

public:
    Terminal(BoardControl &control, Topic topic, QWidget *parent = nullptr);

    void sendFile(const QString &path);
    /// The received bytes, as they came.
    void saveReceived(const QString &path);

protected:
    void refresh() override;

private:
    QLayout *makeToolRow();
    QBoxLayout *makeInputRow();
    [[nodiscard]] StreamPort port() const;
    void toggleOpen();
    void sendTyped();

    Topic m_topic;
    Stream *m_stream;
    TerminalScreen *m_screen;
    MessageBar *m_bar;
    PickList *m_transport;
    QPushButton *m_open;
    QCheckBox *m_hex;
    HistoryLine *m_input;
    PickList *m_ending;
    QPushButton *m_send;
    QPushButton *m_sendFile;
};

/// The serial settings over a terminal.
QWidget *makeSerialPanel(BoardControl &control);

} // namespace pinbench
