#pragma once

#include "protocols/device/board_type.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace pinbench {

class MessageBar;
class PickList;

/// Asks for a model and a host.
class AddBoardDialog : public QDialog
{
    Q_OBJECT

public:
    /// The dialog stays open for as long as this refuses.
    using Open = std::function<Result<void>(const BoardAddress &address, const QString &name)>;

    AddBoardDialog(const QString &adapter, const QString &name, Open openBoard, QWidget *parent);
    void accept() override;

private:
    [[nodiscard]] const BoardType &type() const;
    void describeType();

    Open m_open;
    PickList *m_model;
    QLineEdit *m_host;
    QCheckBox *m_udp;
    QLineEdit *m_name;
    QLabel *m_hint;
    MessageBar *m_bar;
};

} // namespace pinbench
