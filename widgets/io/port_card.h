#pragma once

#include "widgets/controls/live_widget.h"
#include "widgets/io/pin_tile.h"

class QMenu;

class QLabel;

namespace pinbench {

class LiveField;

/// One port: its value in hex, and a tile for each pin.
class PortCard : public LiveWidget
{
    Q_OBJECT

public:
    PortCard(BoardControl &control, const Port &port, QWidget *parent = nullptr);

    /// A port of eight gets this width. If it `mayShrink`, it takes less while none of its pins has a name.
    void setRoom(int width, bool mayShrink);

protected:
    void refresh() override;

private:
    void sizeTiles();
    void writeTyped(const QString &text);
    void showMenu(PinTile &tile);
    void addSettingItems(QMenu &menu, const QString &pin);

    Port m_port;
    LiveField *m_value;
    QLabel *m_note;
    QList<PinTile *> m_tiles; ///< By bit; null where there is no pin.
    int m_room = 0;
    bool m_mayShrink = false;
    PinMask m_levels = 0;
    PinMask m_switchable = 0;
};

} // namespace pinbench
