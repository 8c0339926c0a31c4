#pragma once

#include <QWidget>

class QCheckBox;
class QLabel;
class QListView;

namespace pinbench {

class Bench;
class BoardCards;
class Device;

/// The project's names, and a card for each board.
class OverviewPage : public QWidget
{
    Q_OBJECT

public:
    explicit OverviewPage(Bench &bench);

signals:
    void boardChosen(pinbench::Device *device);

protected:
    void showEvent(QShowEvent *event) override;
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QLayout *makeProjectRow();
    void refresh();

    Bench &m_bench;
    BoardCards *m_cards;
    QListView *m_view;
    QLabel *m_summary;
    QCheckBox *m_onlyTroubled;
    QList<std::function<void()>> m_showFields;
};

} // namespace pinbench
