#pragma once

#include "protocols/boards/roeth/client.h"
#include "protocols/boards/roeth/register_map.h"

namespace pinbench::roeth {

/// The 48-bit counters. In some modes reading one resets it, so its mode is always read first.
class WideCounters
{
public:
    WideCounters(Client &client, const Fitting &fitting) : m_client(client), m_fitting(fitting) {}

    Task<void> poll();
    void describe(Bindings &bindings);

private:
    [[nodiscard]] int count() const { return m_fitting.count(Kind::WideCounters); }
    [[nodiscard]] WideCounterMode modeOf(int counter) const;
    [[nodiscard]] Observation observe(int counter) const;
    void describeMode(Bindings &bindings, int counter);
    void describeActions(Bindings &bindings);
    Task<void> pollOne(int counter);
    /// Changes the bits of the mode word that are in `mask`.
    Task<void> writeMode(int counter, quint16 mask, quint16 bits);
    Task<QString> take(int counter);
    Task<QString> command(int counter, quint16 address, QString outcome);

    Client &m_client;
    const Fitting &m_fitting;
};

} // namespace pinbench::roeth
