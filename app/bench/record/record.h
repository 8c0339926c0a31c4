#pragma once

#include "app/bench/document/document.h"
#include "app/bench/record/checkout_sheet.h"

namespace pinbench {

/// Takes down what has been tried in a document's cabinet, and tells how each signal stands.
class Record : public QObject
{
    Q_OBJECT

public:
    explicit Record(Document &document);

    [[nodiscard]] const CheckoutSheet &sheet() const;
    /// Oldest first.
    [[nodiscard]] const QList<Report> &runs() const { return m_document.workspace().results.runs; }

    /// In place of the result that its signal has. It notes what the signal and its board are now.
    void addResult(SignalResult result);
    /// A comment is no new trial, and does not bring an old one up to date.
    void setComment(const SignalId &id, const QString &comment);
    void addRun(const Report &run);
    /// Gives this name to the results and runs since then that have none.
    void sign(const QString &name, const QDateTime &since);

signals:
    /// There is a new result or run, or another workspace has been opened.
    void changed();
    /// An edit or an undo has taken away signals that had passed or failed. `names` says which had failed.
    void triedSignalsRemoved(const QStringList &names);

private:
    void store(const SignalResult &result);
    void followSignals(const DocumentChange &change);

    Document &m_document;
    QSet<SignalId> m_tried; ///< The signals of the document that have passed or failed.
    mutable std::optional<CheckoutSheet> m_sheet;
};

} // namespace pinbench
