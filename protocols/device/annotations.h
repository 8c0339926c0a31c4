#pragma once

#include "protocols/device/value.h"

#include <QHash>
#include <QObject>

namespace pinbench {

/// What the user has made of one channel of a board.
struct Signal {
    QString label;
    double scale = 1;
    double offset = 0;
    QString unit; ///< Empty for the channel's own.
    QString tag;  ///< Unique in a workspace, whatever its letter case.
    QString terminal;

    [[nodiscard]] double apply(double value) const { return value * scale + offset; }
    [[nodiscard]] double invert(double shown) const { return (shown - offset) / scale; }
    [[nodiscard]] bool isScaled() const { return scale != 1 || offset != 0; }
    /// The channel's range in the user's unit, with as many decimals as keep its resolution.
    [[nodiscard]] Range shownRange(Range own) const;
    bool operator==(const Signal &other) const = default;
};

/// What the user has told Pinbench about a board. None of it is sent to the board.
class Annotations : public QObject
{
    Q_OBJECT

public:
    [[nodiscard]] const QString &boardName() const { return m_boardName; }
    [[nodiscard]] Signal channel(const QString &name) const { return m_channels.value(name); }

    [[nodiscard]] const QHash<QString, Signal> &channels() const { return m_channels; }

    void setBoardName(const QString &name)
    {
        m_boardName = name;
        emit changed();
    }

    void setChannel(const QString &name, const Signal &annotation)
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
    QHash<QString, Signal> m_channels;
};

} // namespace pinbench
