#include "widgets/vm/vm_panel.h"

#include "protocols/base/text.h"
#include "widgets/controls/action_row.h"
#include "widgets/controls/card.h"
#include "widgets/controls/files.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/scrolling.h"
#include "widgets/controls/transcript.h"
#include "widgets/controls/value_editor.h"
#include "widgets/terminal/terminal.h"
#include "widgets/vm/program_card.h"

#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>

namespace pinbench {

VmPanel::VmPanel(BoardControl &control, QWidget *parent)
    : QWidget(parent), m_program(new ProgramCard(control))
{
    takeDroppedFile(*this, [this](const QString &path) { m_program->openFile(path); });
    auto *machine = new Card(tr("Machine"));
    machine->body()->addLayout(
        settingsForm(control, control.device().description().settingsOf(Topic::Vm, {})));
    auto *left = new QWidget;
    auto *cards = new QVBoxLayout(left);
    cards->setContentsMargins({});
    cards->addWidget(m_program);
    cards->addWidget(machine);
    if (QWidget *actions = actionsCard(control, Topic::Vm))
        cards->addWidget(actions);
    cards->addStretch(1);

    auto *messages =
        new Transcript(tr("VM DATA"), tr("What the program sends over the command connection appears here."));
    followEvents(control.device(), Topic::Vm, messages, [messages](const BoardEvent &event) {
        messages->addLine(u"←"_s, event.text, event.time.toLocalTime().time());
    });
    auto *right = new QVBoxLayout;
    right->addWidget(headingLabel(tr("VM DATA")));
    right->addWidget(messages, 1);
    right->addWidget(headingLabel(tr("The program’s own port")));
    right->addWidget(new Terminal(control, Topic::Vm), 2);

    auto *layout = new QHBoxLayout(this);
    layout->addWidget(scrolled(left), 7);
    layout->addLayout(right, 3);
}

} // namespace pinbench
