#pragma once

#include "app/bench/import/map_file.h"
#include "tests/support/folder.h"

namespace pinbench::test {

inline Result<RegisterMap>
mapOf(const QByteArray &rows,
      const QByteArray &header = "channel,area,address,type,order,scale,offset,unit,access\n")
{
    const Folder folder;
    return readMap(folder.write("map.csv", header + rows));
}

} // namespace pinbench::test
