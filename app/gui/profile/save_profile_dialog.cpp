#include "app/gui/profile/save_profile_dialog.h"

#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "widgets/controls/files.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"
#include "widgets/controls/progress_row.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>

namespace pinbench {

SaveProfileDialog::SaveProfileDialog(Device &device, QWidget *parent)
    : QDialog(parent), m_device(device), m_outputs(new QCheckBox(tr("Also the levels of the outputs"))),
      m_memory(new QCheckBox(tr("Also the board’s memory"))),
      m_save(actionButton(tr("Save…"), this,
                          [this] {
                              askFileToSave(this, tr("Save profile"), tr("Profiles (*.json)"),
                                            u"profile.json"_s,
                                            std::bind_front(&SaveProfileDialog::saveTo, this));
                          })),
      m_progress(new ProgressRow), m_bar(new MessageBar(MessageBar::Closing::ByOwner))
{
    setWindowTitle(tr("Save profile"));
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(headingLabel(boardCaption(device)));
    layout->addWidget(hintLabel(tr(
        "A profile holds the board’s settings, to give them to other boards of its model. Name, MAC and address are never part of it.")));
    layout->addWidget(m_outputs);
    auto *ports = new QGridLayout;
    for (const Port &port : device.description().ports) {
        if (port.direction != PinDirection::Unknown)
            continue;
        const auto place = static_cast<int>(m_ports.size());
        ports->addWidget(m_ports[port.name] = new QCheckBox(port.label), place / 4, place % 4);
    }
    if (!m_ports.isEmpty())
        layout->addWidget(wrappedLabel(
            tr("Also the levels of these ports, if you know them to be outputs. The board cannot tell.")));
    layout->addLayout(ports);
    layout->addWidget(m_memory);
    layout->addWidget(m_progress);
    layout->addWidget(m_bar);
    layout->addStretch();
    m_outputs->setVisible(std::ranges::any_of(device.description().channels, [&](const Channel &channel) {
        return directionOf(device, channel.name) == PinDirection::Output;
    }));
    m_memory->setVisible(device.driver().memory() != nullptr);
    m_save->setDefault(true);
    auto *buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(m_save);
    buttons->addWidget(actionButton(tr("Close"), this, [this] { reject(); }));
    layout->addLayout(buttons);
    resize(540, 200);
}

void SaveProfileDialog::saveTo(const QString &path)
{
    ProfileChoice choice{.outputs = m_outputs->isChecked(), .memory = m_memory->isChecked()};
    for (auto port = m_ports.cbegin(); port != m_ports.cend(); ++port) {
        if ((*port)->isChecked())
            choice.outputPorts.append(port.key());
    }
    m_save->setEnabled(false);
    whenDone(captureProfile(m_device, choice, m_progress->begin(windowTitle())), this,
             [this, path](const Result<Profile> &profile) {
                 m_progress->end();
                 m_save->setEnabled(true);
                 const Result<void> saved = profile ? writeProfile(path, *profile) : Failure(profile.error());
                 if (!saved)
                     return m_bar->showMessage(Tone::Bad, saved.error().text());
                 m_bar->showMessage(Tone::Good,
                                    tr("Saved. Settings: %1. Output levels: %2. Bytes of memory: %3.")
                                        .arg(profile->settings.size())
                                        .arg(profile->outputs.size())
                                        .arg(profile->memory.byteCount()));
             });
}

} // namespace pinbench
