#include "protocols/boards/modbus/read_groups.h"

#include "protocols/boards/modbus/codec.h"

#include <numeric>

namespace pinbench::modbus {

namespace {

QList<ReadGroup> groupSorted(const QList<qsizetype> &channels, const RegisterMap &map)
{
    QList<ReadGroup> groups;
    for (const qsizetype index : channels) {
        const RegisterRange &place = map.at(index).place;
        RegisterRange *last = groups.isEmpty() ? nullptr : &groups.last().range;
        if (last == nullptr || last->area != place.area || place.address > last->end() ||
            place.end() - last->address > longestRead(place.area))
            groups.append({place});
        else
            last->count = std::max(last->count, place.end() - last->address);
        groups.last().channels.append(index);
    }
    return groups;
}

} // namespace

QList<ReadGroup> readGroupsOf(const RegisterMap &map)
{
    QList<qsizetype> channels(map.size());
    std::iota(channels.begin(), channels.end(), 0);
    std::ranges::stable_sort(channels, {}, [&map](qsizetype index) {
        return std::pair(map.at(index).place.area, map.at(index).place.address);
    });
    return groupSorted(channels, map);
}

QList<ReadGroup> halvesOf(const ReadGroup &group, const RegisterMap &map)
{
    const qsizetype half = group.channels.size() / 2;
    return groupSorted(group.channels.first(half), map) + groupSorted(group.channels.sliced(half), map);
}

} // namespace pinbench::modbus
