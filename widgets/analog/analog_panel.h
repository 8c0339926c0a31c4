#pragma once

#include "widgets/controls/live_widget.h"

class QBoxLayout;

namespace pinbench {

class MessageBar;
class ScopeView;

/// The scope, preset to a board's analog inputs, over their settings.
class AnalogPanel : public LiveWidget
{
    Q_OBJECT

public:
    explicit AnalogPanel(BoardControl &control, QWidget *parent = nullptr);

protected:
    void refresh() override;

private:
    void addConverterBar();
    void showChannelSettings(const QString &channel);

    ScopeView *m_scope;
    MessageBar *m_converterBar;
    QString m_converterSetting;
    QBoxLayout *m_settingsLayout;
    QWidget *m_channelSettings = nullptr;
    QString m_settingsChannel;
};

} // namespace pinbench
