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
    AddBoardDialog(const QString &adapter, QWidget *parent);
    void accept() override;

signals:
    void chosen(const pinbench::BoardAddress &address, const QString &name);

private:
    [[nodiscard]] const BoardType &type() const;
    void describeType();

    PickList *m_model;
    QLineEdit *m_host;
    QCheckBox *m_udp;
    QLineEdit *m_name;
    QLabel *m_hint;
    MessageBar *m_bar;
};

} // namespace pinbench
