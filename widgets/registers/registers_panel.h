#pragma once

#include "widgets/controls/live_widget.h"

class QLineEdit;
class QPushButton;

namespace pinbench {

class PickList;
class RegisterModel;

/// Named registers with decoded values, read over and over while shown, and raw access to the rest.
class RegistersPanel : public LiveWidget
{
    Q_OBJECT

public:
    explicit RegistersPanel(BoardControl &control, QWidget *parent = nullptr);

protected:
    void refresh() override;

private:
    QWidget *makeRawCard();
    [[nodiscard]] RegisterAccess &access() const { return *device().driver().registers(); }
    [[nodiscard]] Result<RegisterSpan> typedSpan() const;
    [[nodiscard]] QString nameOf(RegisterSpan span) const;
    Task<RegisterValue> read(RegisterSpan span, Effect effect, Priority priority);
    void readFrom(int row);
    void readTyped();
    void write(const Result<RegisterSpan> &span, const QString &text);

    RegisterModel *m_table;
    QLineEdit *m_address;
    PickList *m_size;
    QLineEdit *m_value;
    QPushButton *m_read;
    QPushButton *m_write;
    QElapsedTimer m_sincePass;
    bool m_reading = false;
};

} // namespace pinbench
