#include "app/gui/workspace/step_messages.h"

#include "app/bench/record/record.h"
#include "app/gui/dialogs/parts.h"
#include "app/gui/workspace/edit_menu.h"
#include "protocols/base/text.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"

#include <QLabel>
#include <QPushButton>

namespace pinbench {

StepMessages::StepMessages(const Document &document, const Record &record, EditMenu &menu)
    : QObject(&menu), m_refusalBar(new MessageBar(MessageBar::Closing::ByUser)),
      m_resultsBar(new MessageBar(MessageBar::Closing::ByUser)),
      m_removedBar(new MessageBar(MessageBar::Closing::ByUser)), m_note(plainLabel())
{
    m_refusalBar->setObjectName(u"refusal"_s);
    m_resultsBar->setObjectName(u"results"_s);
    m_removedBar->setObjectName(u"removed"_s);
    m_removedBar->addButton(actionButton(tr("Undo"), this, [&menu] { menu.go(Document::Direction::Undo); }));
    m_note->setObjectName(u"step"_s);
    m_note->setContentsMargins(8, 0, 8, 0);
    m_note->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_noteTimer.setSingleShot(true);
    connect(&m_noteTimer, &QTimer::timeout, m_note, &QLabel::clear);

    // These are about the latest step, so they go as soon as that is another.
    connect(&document.steps(), &QUndoStack::indexChanged, m_note, &QLabel::clear);
    connect(&document.steps(), &QUndoStack::indexChanged, m_removedBar, &MessageBar::clear);
    connect(&document.steps(), &QUndoStack::indexChanged, m_resultsBar, &MessageBar::clear);
    connect(&record, &Record::triedSignalsRemoved, this, [this](const QStringList &names) {
        m_resultsBar->showMessage(
            Tone::Warning,
            tr("These signals are gone, and their results no longer count: %1.").arg(firstFew(names, 5)));
    });
    connect(&document, &Document::steppedBackOrForth, this, &StepMessages::showNote);

    connect(&menu, &EditMenu::failed, this, [this, &document](const QString &refusal) {
        m_refusalBar->showMessage(Tone::Warning, refusal);
        connect(&document, &Document::changed, m_refusalBar, &MessageBar::clear, Qt::SingleShotConnection);
    });
    connect(&document, &Document::resumed, this, [this](const QString &what, const QString &problem) {
        if (problem.isEmpty())
            showNote(tr("Done: %1").arg(what));
        else
            m_refusalBar->showMessage(Tone::Warning, tr("“%1” was not done. %2").arg(what, problem));
    });
}

void StepMessages::tellOfRemoval(const QString &boardName)
{
    m_removedBar->showMessage(Tone::Info,
                              tr("%1 was removed from the workspace, with its labels.").arg(boardName));
}

void StepMessages::showNote(const QString &text)
{
    m_note->setText(text);
    m_noteTimer.start(8s);
}

} // namespace pinbench
