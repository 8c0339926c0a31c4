#pragma once

#include "protocols/i2c/i2c_bus.h"
#include "widgets/controls/live_widget.h"

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace pinbench {

class ChipCard;
class CommandRow;
class ScanMap;
class Transcript;

/// A scan map, a form and a command line for any I2C bus, over one transcript.
class I2cPanel : public LiveWidget
{
    Q_OBJECT

public:
    explicit I2cPanel(BoardControl &control, QWidget *parent = nullptr);

protected:
    void refresh() override;
    void hideEvent(QHideEvent *event) override;

private:
    QWidget *makeMapCard();
    QWidget *makeFormCard();
    QPushButton *addButton(const QString &text, const std::function<void()> &run);
    [[nodiscard]] Result<I2cTransfer> formTransfer(bool writes, bool reads) const;
    void showAddressForms();
    void scan();
    void runCommand();
    void run(const Result<I2cTransfer> &transfer);
    void send(const I2cTransfer &transfer, bool repeated);
    void repeat();
    void complain(const Error &error);

    ScanMap *m_map;
    QLineEdit *m_address;
    QLabel *m_addressForms;
    QLineEdit *m_data;
    QLineEdit *m_count;
    ChipCard *m_chips;
    CommandRow *m_command;
    QCheckBox *m_repeat;
    QLabel *m_reply;
    std::optional<I2cTransfer> m_last;
    QByteArray m_lastReply;
    QTimer m_repeatTimer;
    Transcript *m_transcript;
    QList<QPushButton *> m_buttons;
};

} // namespace pinbench
