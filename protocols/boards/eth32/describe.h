#pragma once

#include "protocols/link/dialect.h"

namespace pinbench::eth32 {

/// For the traffic log: a Describe.
QString describe(Direction direction, QByteArrayView frames, QByteArrayView request);

} // namespace pinbench::eth32
