#include "app/bench/record/record.h"

namespace pinbench {

Record::Record(Document &document) : m_document(document)
{
    connect(&document, &Document::changed, this, [this](const DocumentChange &change) {
        if (change.results || !change.boards.isEmpty() || !change.signalsOf.isEmpty())
            m_sheet.reset();
        if (change.results || !change.signalsOf.isEmpty())
            followSignals(change);
        if (change.results)
            emit changed();
    });
}

void Record::followSignals(const DocumentChange &change)
{
    const QSet<SignalId> before = std::exchange(m_tried, {});
    QStringList failed;
    QStringList passed;
    for (const SignalResult &result : m_document.workspace().results.ofSignals) {
        if (result.verdict != SignalVerdict::Passed && result.verdict != SignalVerdict::Failed)
            continue;
        if (m_document.workspace().signalSet.find(result.id) != nullptr)
            m_tried.insert(result.id);
        else if (before.contains(result.id) && result.verdict == SignalVerdict::Failed)
            failed.append(tr("%1 (FAILED)").arg(result.name));
        else if (before.contains(result.id))
            passed.append(result.name);
    }
    if (!change.opened && !(failed + passed).isEmpty())
        emit triedSignalsRemoved(failed + passed);
}

const CheckoutSheet &Record::sheet() const
{
    if (!m_sheet)
        m_sheet = CheckoutSheet::of(m_document.workspace());
    return *m_sheet;
}

void Record::store(const SignalResult &result)
{
    Results results = m_document.workspace().results;
    const auto earlier = std::ranges::find(results.ofSignals, result.id, &SignalResult::id);
    (earlier != results.ofSignals.end() ? *earlier : results.ofSignals.emplaceBack()) = result;
    m_document.noteResults(results);
}

void Record::addResult(SignalResult result)
{
    const SheetLine *line = sheet().line(result.id);
    if (line == nullptr)
        return;

    result.place = line->place;
    result.name = resultName(line->signal);
    std::tie(result.scale, result.offset, result.unit) =
        std::tie(line->signal.scale, line->signal.offset, line->signal.unit);
    result.source = line->source;
    result.board = line->board;
    store(result);
}

void Record::setComment(const SignalId &id, const QString &comment)
{
    const SheetLine *line = sheet().line(id);
    if (line == nullptr || !line->result)
        return addResult({.id = id, .comment = comment});
    SignalResult result = *line->result;
    result.comment = comment;
    store(result);
}

void Record::addRun(const Report &run)
{
    Results results = m_document.workspace().results;
    results.addRun(run);
    m_document.noteResults(results);
}

void Record::sign(const QString &name, const QDateTime &since)
{
    Results results = m_document.workspace().results;
    for (SignalResult &result : results.ofSignals) {
        if (result.who.isEmpty() && result.when.isValid() && result.when >= since)
            result.who = name;
    }
    for (Report &run : results.runs) {
        if (run.operatorName.isEmpty() && run.started >= since)
            run.operatorName = name;
    }
    m_document.noteResults(results);
}

} // namespace pinbench
