#include "app/gui/dialogs/parts.h"

#include "app/bench/document/profile.h"
#include "protocols/base/text.h"

#include <QPushButton>

namespace pinbench {

QPushButton *actionButton(const QString &text, QObject *context, const std::function<void()> &run)
{
    auto *button = new QPushButton(text);
    button->setAutoDefault(false);
    QObject::connect(button, &QPushButton::clicked, context, run);
    return button;
}

QString boardCaption(const Device &device)
{
    const Identity &identity = device.description().identity;
    QStringList words{device.displayName(), identity.model, device.address().hostAndPort(),
                      identity.simulated ? Tr::tr("simulated") : QString()};
    words.removeDuplicates();
    return dotted(words);
}

bool suitsExamples(const Device &device)
{
    const Identity &identity = device.description().identity;
    return identity.simulated &&
           identity.model ==
               readProfile(u":/manual/resources/examples/demo-profile.json"_s).value_or(Profile()).model;
}

} // namespace pinbench
