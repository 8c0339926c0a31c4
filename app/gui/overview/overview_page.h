#pragma once

#include <QWidget>

class QCheckBox;
class QLabel;
class QListView;

namespace pinbench {

class Workshop;
class BoardCards;
class Device;

/// The project's names, and a card for each board.
class OverviewPage : public QWidget
{
    Q_OBJECT

public:
    explicit OverviewPage(Workshop &workshop);

signals:
    void boardChosen(pinbench::Device *device);

protected:
    void showEvent(QShowEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QLayout *makeProjectRow();
    void refresh();

    Workshop &m_workshop;
    BoardCards *m_cards;
    QListView *m_view;
    QLabel *m_summary;
    QCheckBox *m_onlyTroubled;
};

} // namespace pinbench
