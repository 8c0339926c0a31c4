#include "app/gui/dialogs/parts.h"

#include "app/bench/profile/profile.h"
#include "protocols/base/text.h"
#include "widgets/controls/tables.h"

#include <QPushButton>
#include <QStandardItem>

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

Tone toneOf(CheckVerdict verdict)
{
    if (verdict == CheckVerdict::Passed)
        return Tone::Good;
    return verdict == CheckVerdict::NotRun ? Tone::Warning : Tone::Bad;
}

void setVerdictCell(QStandardItem *item, const ReportStep &step)
{
    const QString verdict = checkVerdictText(step.verdict);
    setStatusCell(item,
                  step.verdict == CheckVerdict::NotRun ? std::nullopt : std::optional(toneOf(step.verdict)),
                  step.remark.isEmpty() ? verdict : verdict + u": "_s + step.remark);
}

bool suitsExamples(const Device &device)
{
    const Identity &identity = device.description().identity;
    return identity.simulated &&
           identity.model == readProfile(u":/examples/demo-profile.json"_s).value_or(Profile()).model;
}

} // namespace pinbench
