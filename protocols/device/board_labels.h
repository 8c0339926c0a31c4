#pragma once

#include "protocols/device/signal.h"

#include <QMap>
#include <QStringList>

#include <functional>

namespace pinbench {

/// A read-only view of what the workspace says about one board. As it stands, it says nothing.
class BoardLabels
{
public:
    BoardLabels() = default;
    virtual ~BoardLabels() = default;
    Q_DISABLE_COPY_MOVE(BoardLabels)

    [[nodiscard]] virtual QString boardName() const { return {}; }
    /// Blank for a spare channel.
    [[nodiscard]] virtual Signal signalOn(const QString & /*channel*/) const { return {}; }
    /// The channels that have a signal, in no order.
    [[nodiscard]] virtual QStringList namedChannels() const { return {}; }
    /// I2C commands, by the names that the user has given them.
    [[nodiscard]] virtual QMap<QString, QString> commands() const { return {}; }

    [[nodiscard]] bool hasSignalOn(const QString &channel) const { return !signalOn(channel).isBlank(); }
    /// Names the signals on the channels that would go. Empty if there are none.
    [[nodiscard]] QString warningAgainstLosing(const std::function<bool(const QString &channel)> &goes) const;
};

} // namespace pinbench
