#pragma once

#include "protocols/device/device.h"

#include <QDialog>

class QLineEdit;

namespace pinbench {

class Bench;
class Grid;
class MapRows;
class MessageBar;
class PickList;

/// Edits the map that gives a board its channels. Nothing is written to the board.
class MapDialog : public QDialog
{
    Q_OBJECT

public:
    MapDialog(Bench &bench, Device &device, QWidget *parent);

    void importFile(const QString &path);
    void accept() override;
    /// Asks first if there are changes.
    void reject() override;

private:
    QLayout *makeQuickRow();
    QLayout *makeRowButtons();

    void addSeveral();
    void exportFile(const QString &path);
    void showState();
    void use(const RegisterMap &map);

    Bench &m_bench;
    Device &m_device;
    MapRows *m_rows;
    Grid *m_table;
    QLineEdit *m_count;
    PickList *m_kind;
    QLineEdit *m_first;
    MessageBar *m_bar;
};

} // namespace pinbench
