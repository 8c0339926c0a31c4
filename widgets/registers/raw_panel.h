#pragma once

#include "widgets/controls/live_widget.h"

class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace pinbench {

/// Type a payload, have it framed and sent, and see the answer.
class RawPanel : public LiveWidget
{
    Q_OBJECT

public:
    explicit RawPanel(BoardControl &control, QWidget *parent = nullptr);

protected:
    void refresh() override;

private:
    void send();
    void log(const QString &sign, const QString &text);

    QLineEdit *m_payload;
    QPushButton *m_send;
    QPlainTextEdit *m_transcript;
};

} // namespace pinbench
