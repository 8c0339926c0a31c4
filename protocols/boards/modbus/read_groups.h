#pragma once

#include "protocols/device/fitting/register_map.h"

namespace pinbench::modbus {

/// Channels that are read by one request.
struct ReadGroup {
    RegisterRange range;
    QList<qsizetype> channels; ///< Of the map, by address.
};

/// As few as the protocol's limits allow. None spans an address that the map lacks, or splits a value.
QList<ReadGroup> readGroupsOf(const RegisterMap &map);
/// For finding the channel that an exception is about.
QList<ReadGroup> halvesOf(const ReadGroup &group, const RegisterMap &map);

} // namespace pinbench::modbus
