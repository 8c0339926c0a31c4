#pragma once

#include "protocols/link/traffic.h"

namespace pinbench {

class Device;

/// What the bytes mean, or why the connection ended. Never empty.
QString meaningOf(const Traffic &traffic);
/// An arrow away from this computer or towards it, or a cross for the end of a connection.
QString signOf(const Traffic &traffic);
/// A frame that came in pieces is given whole with its last piece.
QString bytesText(const Traffic &traffic);

/// Its requests, and the terminals and datagrams of its host.
bool belongsTo(const Traffic &traffic, const Device &device);
/// The name of the one among `boards` that it belongs to, or else its host and port.
QString partnerOf(const Traffic &traffic, const QList<Device *> &boards);

/// Time, partner, sign, meaning and bytes, with tabs between them.
QString trafficLine(const Traffic &traffic, const QList<Device *> &boards);

} // namespace pinbench
