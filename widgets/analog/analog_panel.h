#pragma once

#include "widgets/controls/live_widget.h"

class QBoxLayout;
class QLabel;
class QTableView;
class QToolButton;

namespace pinbench {

class ChannelModel;
class MessageBar;
class StripChart;

/// A strip chart of the analog inputs in a board's history, over a table of them.
class AnalogPanel : public LiveWidget
{
    Q_OBJECT

public:
    explicit AnalogPanel(BoardControl &control, QWidget *parent = nullptr);

    Result<void> savePicture(const QString &path);

protected:
    void refresh() override;

private:
    QBoxLayout *makeToolRow();
    QWidget *makeTable();
    void addConverterBar();
    void showChannelSettings(int row);
    void refreshFigures();
    void choosePicture();

    ChannelModel *m_model;
    StripChart *m_chart;
    MessageBar *m_converterBar;
    QString m_converterSetting;
    QToolButton *m_pause = nullptr;
    QLabel *m_cursorLabel;
    QBoxLayout *m_settingsLayout;
    QWidget *m_channelSettings = nullptr;
    QString m_settingsChannel;
};

} // namespace pinbench
