#pragma once

#include <QWidget>

class QScrollArea;

namespace pinbench {

class BoardControl;
class PinTile;

/// Every pin of a board, by port.
class IoPanel : public QWidget
{
    Q_OBJECT

public:
    explicit IoPanel(BoardControl &control, QWidget *parent = nullptr);

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void moveFocus(const PinTile &from, QPoint direction);

    QScrollArea *m_area;
    QList<PinTile *> m_tiles;
};

} // namespace pinbench
