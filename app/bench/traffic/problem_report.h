#pragma once

#include <QString>

namespace pinbench {

class NetworkTools;
class TrafficLog;

/// Plain text with versions, adapters, the boards' identities and values, and recent traffic. It is made
/// from what is known already, and its headings are English, for whoever is asked to help.
QString problemReport(const NetworkTools &tools, const TrafficLog &traffic);

} // namespace pinbench
