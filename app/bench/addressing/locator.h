#pragma once

#include "protocols/discovery/prober.h"

namespace pinbench {

/// Makes a board blink, so that it can be found in the cabinet. One blinks at a time.
class Locator : public QObject
{
    Q_OBJECT

public:
    explicit Locator(LinkOptions options) : m_connections(options) {}
    ~Locator() override;
    Q_DISABLE_COPY_MOVE(Locator)

    /// Ends when the lamp is as it was. Returns what was done, in words.
    Task<QString> locate(QPointer<Device> device);
    /// Over a connection of its own.
    Task<QString> locate(FoundBoard board);
    /// No further blink begins.
    void stop() { m_stopped = true; }

private:
    ShortConnections m_connections;
    Delays m_delays;
    bool m_busy = false;
    bool m_stopped = false;
};

} // namespace pinbench
