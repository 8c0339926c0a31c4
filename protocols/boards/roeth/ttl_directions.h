#pragma once

#include "protocols/boards/roeth/client.h"
#include "protocols/boards/roeth/register_map.h"

namespace pinbench::roeth {

/// The directions of TTL pins. By its feature bits a module sets them for each 8 pins, and perhaps reports
/// those and sets single pins too.
class TtlDirections
{
public:
    TtlDirections(Client &client, const Fitting &fitting) : m_client(client), m_fitting(fitting) {}

    Task<void> poll();
    void describe(Bindings &bindings);
    [[nodiscard]] PortState stateOf(int group) const;

private:
    [[nodiscard]] int pins() const { return m_fitting.count(Kind::Ttl); }
    [[nodiscard]] bool setsGroups() const
    {
        return !m_fitting.knowsFeatures() || m_fitting.has(Feature::Ttl);
    }
    [[nodiscard]] bool readsGroups() const { return m_fitting.has(Feature::TtlReadBack); }
    [[nodiscard]] bool setsSinglePins() const { return readsGroups() && m_fitting.has(Feature::TtlPerPin); }
    [[nodiscard]] Observation observeGroups(int word) const;
    [[nodiscard]] Observation observePins(int first) const;
    Task<void> writeGroups(int word, quint8 groups);
    Task<void> writePins(int first, quint32 outputs);

    Client &m_client;
    const Fitting &m_fitting;
};

} // namespace pinbench::roeth
