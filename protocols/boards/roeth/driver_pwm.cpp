#include "protocols/base/text.h"
#include "protocols/boards/roeth/driver.h"

namespace pinbench::roeth {

void RoDriver::describePwm(Bindings &bindings, int channel)
{
    const QString name = u"pwm%1"_s.arg(channel);
    const quint16 address = at::nth(at::pwm, channel);
    bindings.add(Channel{.name = name, .kind = ChannelKind::Pwm, .range = {.maximum = 100, .unit = u"%"_s}},
                 {.observe =
                      [this, address] {
                          return m_client.unlessRefused(address,
                                                        {static_cast<double>(m_client.value(address, 1))});
                      },
                  .write =
                      [this, address, name](const Value &value) {
                          return writeAndVerify(address, 1, value.integer(), name, QString());
                      }});
}

} // namespace pinbench::roeth
