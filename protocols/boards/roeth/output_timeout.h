#pragma once

#include "protocols/boards/roeth/client.h"
#include "protocols/boards/roeth/register_map.h"

namespace pinbench::roeth {

/// The watchdog that switches a module's outputs when it hears nothing.
class OutputTimeout
{
public:
    OutputTimeout(Client &client, const Fitting &fitting) : m_client(client), m_fitting(fitting) {}

    /// Finds out whether the module has one.
    Task<void> detect();
    [[nodiscard]] bool isFitted() const { return m_fitted; }
    /// The masks seldom change, so they are read only when `thorough`.
    Task<void> poll(bool thorough);
    void describe(Bindings &bindings);
    [[nodiscard]] QString caution() const;
    [[nodiscard]] QString disconnectWarning() const;
    /// "Armed, secure outputs"
    static QString stateText(TimeoutState state);

private:
    [[nodiscard]] TimeoutState state() const
    {
        return {static_cast<quint8>(m_client.value(at::timeoutState, 1))};
    }
    [[nodiscard]] int maskWords() const;
    [[nodiscard]] bool switchesOutputsOn() const;
    void describeMasks(Bindings &bindings);
    Task<void> arm(bool on);
    Task<void> writeMode(TimeoutMode mode, QString name);

    Client &m_client;
    const Fitting &m_fitting;
    bool m_fitted = false;
};

} // namespace pinbench::roeth
