#pragma once

#include "protocols/device/signal.h"

#include <QHash>
#include <QMap>
#include <QObject>

#include <functional>

namespace pinbench {

/// What the user has told Pinbench about a board. None of it is sent to the board.
class Annotations : public QObject
{
    Q_OBJECT

public:
    [[nodiscard]] const QString &boardName() const { return m_boardName; }
    [[nodiscard]] Signal channel(const QString &name) const { return m_channels.value(name); }

    [[nodiscard]] const QHash<QString, Signal> &channels() const { return m_channels; }

    /// I2C commands, by the names that the user has given them.
    [[nodiscard]] const QMap<QString, QString> &commands() const { return m_commands; }
    void setCommands(const QMap<QString, QString> &commands)
    {
        m_commands = commands;
        emit changed();
    }

    void setBoardName(const QString &name)
    {
        m_boardName = name;
        emit changed();
    }

    void setChannel(const QString &name, const Signal &signal)
    {
        if (signal.isBlank())
            m_channels.remove(name);
        else
            m_channels.insert(name, signal);
        emit changed();
    }
    void setLabel(const QString &name, const QString &label)
    {
        Signal signal = channel(name);
        signal.label = label;
        setChannel(name, signal);
    }

    /// Names the signals on the channels that would go. Empty if there are none.
    [[nodiscard]] QString warningAgainstLosing(const std::function<bool(const QString &channel)> &goes) const;

signals:
    void changed();

private:
    QString m_boardName;
    QMap<QString, QString> m_commands;
    QHash<QString, Signal> m_channels;
};

} // namespace pinbench
