#include "protocols/device/annotations.h"

#include "protocols/base/text.h"

namespace pinbench {

QString Annotations::warningAgainstLosing(const std::function<bool(const QString &channel)> &goes) const
{
    QStringList names;
    for (auto each = m_channels.begin(); each != m_channels.end(); ++each) {
        if (goes(each.key()))
            names.append(each->caption().isEmpty() ? each.key() : each->caption());
    }
    names.sort();
    return names.isEmpty() ? QString()
                           : Tr::tr("%n signal(s) would be left without a channel: %1.", nullptr,
                                    static_cast<int>(names.size()))
                                 .arg(firstFew(names, 5));
}

} // namespace pinbench
