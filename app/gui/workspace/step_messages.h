#pragma once

#include <QObject>
#include <QTimer>

class QLabel;

namespace pinbench {

class Document;
class EditMenu;
class MessageBar;
class Record;

/// Tells what has become of the document's steps, which may be about another page than the one that is shown.
class StepMessages : public QObject
{
    Q_OBJECT

public:
    StepMessages(const Document &document, const Record &record, EditMenu &menu);

    /// For the window to show: a step that was not made, results that one has cost, and a removal with its
    /// Undo.
    [[nodiscard]] QList<MessageBar *> bars() const { return {m_refusalBar, m_resultsBar, m_removedBar}; }
    /// For the status bar: what an undo has just done.
    [[nodiscard]] QLabel *note() const { return m_note; }

    void tellOfRemoval(const QString &boardName);

private:
    void showNote(const QString &text);

    MessageBar *m_refusalBar;
    MessageBar *m_resultsBar;
    MessageBar *m_removedBar;
    QLabel *m_note;
    QTimer m_noteTimer;
};

} // namespace pinbench
