#pragma once

#include "protocols/device/device.h"

#include <QDialog>

class QLineEdit;
class QStandardItemModel;
class QTableView;

namespace pinbench {

class Bench;
class HandSwitching;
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
    void appendRow(const MapCells &cells);
    void addSeveral();
    void removeSelected();
    void paste();
    void exportFile(const QString &path);
    /// An error names the row.
    [[nodiscard]] Result<RegisterMap> typedMap() const;
    void validate();
    void offerToPutBack(const QString &channel);

    Device &m_device;
    HandSwitching &m_byHand;
    QStandardItemModel *m_model;
    QTableView *m_table = nullptr;
    QLineEdit *m_count;
    PickList *m_kind;
    QLineEdit *m_first;
    MessageBar *m_bar;
    QTimer m_validateSoon;
};

} // namespace pinbench
