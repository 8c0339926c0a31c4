#pragma once

#include "protocols/device/device.h"

#include <QWidget>

class QBoxLayout;
class QCheckBox;
class QLineEdit;
class QPlainTextEdit;
class QTableView;

namespace pinbench {

class Workshop;

class MessageBar;
class PickList;
class TrafficModel;

/// What was sent to the boards and what came back, with its meaning.
class TrafficPanel : public QWidget
{
    Q_OBJECT

public:
    explicit TrafficPanel(Workshop &workshop, QWidget *parent = nullptr);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    QBoxLayout *makeToolRow();
    void listBoards();
    void applyFilter();
    void showDetail();
    void copy();
    void save(const QString &path);

    Workshop &m_workshop;
    TrafficModel *m_model;
    PickList *m_board;
    QList<QPointer<Device>> m_listed; ///< By row of m_board.
    QLineEdit *m_text;
    QCheckBox *m_hidePolling;
    MessageBar *m_bar;
    QTableView *m_table;
    QPlainTextEdit *m_detail;
};

} // namespace pinbench
