#include "protocols/device/board_labels.h"

#include "protocols/base/text.h"

namespace pinbench {

QString BoardLabels::warningAgainstLosing(const std::function<bool(const QString &channel)> &goes) const
{
    QStringList names;
    const QStringList channels = namedChannels();
    for (const QString &channel : channels) {
        if (const QString caption = signalOn(channel).caption(); goes(channel))
            names.append(caption.isEmpty() ? channel : caption);
    }
    names.sort();
    return names.isEmpty() ? QString()
                           : Tr::tr("%n signal(s) would be left without a channel: %1.", nullptr,
                                    static_cast<int>(names.size()))
                                 .arg(firstFew(names, 5));
}

} // namespace pinbench
