#pragma once

#include "protocols/link/dialect.h"

namespace pinbench::lani2c {

/// For the traffic log: a Describe.
QString describe(Direction direction, QByteArrayView frames, QByteArrayView request);

} // namespace pinbench::lani2c
