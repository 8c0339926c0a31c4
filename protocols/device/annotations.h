#pragma once

#include <QHash>
#include <QObject>

namespace pinbench {

/// How the user wants one channel shown.
struct ChannelAnnotation {
    QString label;
    double scale = 1;
    double offset = 0;
    QString unit; ///< Empty for the channel's own.

    [[nodiscard]] double apply(double value) const { return value * scale + offset; }
    bool operator==(const ChannelAnnotation &other) const = default;
};

/// What the user has told Pinbench about a board. None of it is sent to the board.
class Annotations : public QObject
{
    Q_OBJECT

public:
    [[nodiscard]] const QString &boardName() const { return m_boardName; }
    [[nodiscard]] ChannelAnnotation channel(const QString &name) const { return m_channels.value(name); }

    [[nodiscard]] const QHash<QString, ChannelAnnotation> &channels() const { return m_channels; }

    void setBoardName(const QString &name)
    {
        m_boardName = name;
        emit changed();
    }

    void setChannel(const QString &name, const ChannelAnnotation &annotation)
    {
        m_channels.insert(name, annotation);
        emit changed();
    }

    void setLabel(const QString &name, const QString &label)
    {
        m_channels[name].label = label;
        emit changed();
    }

signals:
    void changed();

private:
    QString m_boardName;
    QHash<QString, ChannelAnnotation> m_channels;
};

} // namespace pinbench
