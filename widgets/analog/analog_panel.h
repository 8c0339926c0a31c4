#pragma once

#include "widgets/analog/sample_store.h"
#include "widgets/controls/live_widget.h"

#include <QElapsedTimer>

class QBoxLayout;
class QLabel;
class QTableView;
class QToolButton;

namespace pinbench {

class ChannelModel;
class MessageBar;
class StripChart;

/// A strip chart of the analog inputs over a table of them. It keeps sampling while it is hidden.
class AnalogPanel : public LiveWidget
{
    Q_OBJECT

public:
    /// At ten polls a second, ten hours.
    static constexpr qint64 historyRows = 360'000;

    explicit AnalogPanel(BoardControl &control, QWidget *parent = nullptr);

    [[nodiscard]] const SampleStore &store() const { return m_store; }
    Result<void> savePicture(const QString &path);

protected:
    void refresh() override;

private:
    [[nodiscard]] double now() const { return static_cast<double>(m_clock.nsecsElapsed()) / 1e9; }
    QBoxLayout *makeToolRow();
    QWidget *makeTable();
    void addConverterBar(QBoxLayout &layout);
    void showChannelSettings(int row);
    void takeSample();
    void refreshFigures();
    void choosePicture();

    SampleStore m_store;
    QElapsedTimer m_clock;
    ChannelModel *m_table;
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
