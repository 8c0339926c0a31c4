#pragma once

#include "widgets/controls/live_widget.h"

class QBoxLayout;
class QFormLayout;
class QLabel;

namespace pinbench {

class LiveField;

/// The frame that counters, PWM channels and analog outputs share: name, label, the value in large type,
/// room for a picture, and a form of what belongs to the channel. Its object name is the channel's.
class ChannelCard : public LiveWidget
{
    Q_OBJECT

public:
    /// `editorLabel` names the field that writes the channel.
    ChannelCard(BoardControl &control, const Channel &channel, Topic topic, const QString &editorLabel);
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void refresh() override;
    bool eventFilter(QObject *watched, QEvent *event) override;

    [[nodiscard]] const QString &name() const { return m_name; }
    /// Beside the value.
    void setDetail(const QString &text);
    void addButton(QWidget *button);
    void addPicture(QWidget *picture);

private:
    QString m_name;
    QLabel *m_tag;
    LiveField *m_label;
    QLabel *m_value;
    QLabel *m_detail;
    QLabel *m_note;
    QBoxLayout *m_figures;
    QBoxLayout *m_pictures;
};

} // namespace pinbench
