#include "app/bench/document/report_json.h"

#include "app/bench/files/json_file.h"
#include "protocols/base/text.h"

#include <QJsonArray>

namespace pinbench {

namespace {

JsonFormat reportFormat()
{
    return {u"pinbench-report"_s, 1};
}

QJsonObject stepJson(const ReportStep &step)
{
    const Value value = step.value.value_or(QString());
    QJsonObject object{{u"action"_s, step.action},
                       {u"target"_s, textOrNull(step.target)},
                       {u"label"_s, textOrNull(step.label)},
                       {u"limits"_s, textOrNull(step.limits)},
                       {u"low"_s, numberOrNull(step.low)},
                       {u"high"_s, numberOrNull(step.high)},
                       {u"measured"_s, textOrNull(step.measured)},
                       {u"value"_s, value.isNumber() ? QJsonValue(value.number()) : textOrNull(value.word())},
                       {u"note"_s, textOrNull(step.note)},
                       {u"result"_s, checkVerdictKey(step.verdict)},
                       {u"remark"_s, textOrNull(step.remark)}};
    insertUnlessEmpty(object, u"board", step.board);
    if (step.seconds)
        object.insert(u"seconds", *step.seconds);
    return object;
}

Result<ReportStep> stepFromJson(const QJsonValue &value)
{
    Choices verdicts;
    for (const CheckVerdict verdict :
         {CheckVerdict::Passed, CheckVerdict::NotRun, CheckVerdict::Failed, CheckVerdict::Error})
        verdicts.append({checkVerdictKey(verdict)});
    TRY_LET(verdict, parseValue(verdicts, value[u"result"].toString()));
    ReportStep step{.action = value[u"action"].toString(),
                    .target = value[u"target"].toString(),
                    .label = value[u"label"].toString(),
                    .limits = value[u"limits"].toString(),
                    .measured = value[u"measured"].toString(),
                    .note = value[u"note"].toString(),
                    .verdict = static_cast<CheckVerdict>(indexOf(verdicts, verdict)),
                    .remark = value[u"remark"].toString(),
                    .low = numberFromJson(value[u"low"]),
                    .high = numberFromJson(value[u"high"]),
                    .value = numberFromJson(value[u"value"]),
                    .board = value[u"board"].toString(),
                    .seconds = numberFromJson(value[u"seconds"])};
    if (value[u"value"].isString())
        step.value = value[u"value"].toString();
    return step;
}

} // namespace

QString timeWithOffset(const QDateTime &time)
{
    return time.toOffsetFromUtc(time.offsetFromUtc()).toString(Qt::ISODate);
}

QJsonValue textOrNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonValue numberOrNull(std::optional<double> number)
{
    return number ? QJsonValue(*number) : QJsonValue();
}

std::optional<double> numberFromJson(const QJsonValue &value)
{
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

QJsonObject reportBoardJson(const ReportBoard &board)
{
    const Identity &identity = board.identity;
    return {{u"name"_s, board.name},
            {u"model"_s, identity.model},
            {u"serial"_s, textOrNull(identity.serial)},
            {u"mac"_s, textOrNull(identity.mac ? identity.mac->toString() : QString())},
            {u"firmware"_s, textOrNull(identity.firmware)},
            {u"address"_s, board.address},
            {u"simulated"_s, identity.simulated}};
}

ReportBoard reportBoardFromJson(const QJsonValue &value)
{
    const Result<Mac> mac = Mac::parse(value[u"mac"].toString());
    return {value[u"name"].toString(),
            value[u"address"].toString(),
            {value[u"model"].toString(), value[u"firmware"].toString(), value[u"serial"].toString(),
             mac ? std::optional(*mac) : std::nullopt, value[u"simulated"].toBool()}};
}

QJsonObject reportJson(const Report &report)
{
    QJsonArray steps;
    for (const ReportStep &step : report.steps)
        steps.append(stepJson(step));
    QJsonArray boards;
    for (const ReportBoard &board : report.boards)
        boards.append(reportBoardJson(board));
    QJsonObject object = reportFormat().blank();
    object.insert(u"title", report.title);
    object.insert(u"board", boards.isEmpty() ? QJsonValue() : boards.first());
    if (boards.size() > 1)
        object.insert(u"boards", boards);
    object.insert(u"operator", textOrNull(report.operatorName));
    object.insert(u"started", timeWithOffset(report.started));
    object.insert(u"finished", timeWithOffset(report.finished));
    object.insert(u"steps", steps);
    object.insert(u"restored", report.restoreProblem.isEmpty());
    object.insert(u"summary", report.summary());
    object.insert(u"verdict", report.verdictKey());
    insertUnlessEmpty(object, u"interruption", report.interruption);
    insertUnlessEmpty(object, u"restore_problem", report.restoreProblem);
    insertUnlessEmpty(object, u"leftover", report.leftover);
    insertUnlessEmpty(object, u"plan", report.planFingerprint);
    return object;
}

Result<Report> reportFromJson(const QJsonValue &value)
{
    TRY(objectWith(value, {{u"title"_s, QJsonValue::String, true}, {u"steps"_s, QJsonValue::Array, true}}));
    Report report{.title = value[u"title"].toString(),
                  .operatorName = value[u"operator"].toString(),
                  .started = QDateTime::fromString(value[u"started"].toString(), Qt::ISODate),
                  .finished = QDateTime::fromString(value[u"finished"].toString(), Qt::ISODate),
                  .interruption = value[u"interruption"].toString(),
                  .restoreProblem = value[u"restore_problem"].toString(),
                  .leftover = value[u"leftover"].toString(),
                  .planFingerprint = value[u"plan"].toString()};
    const QJsonArray boards =
        value[u"boards"].toArray(value[u"board"].isObject() ? QJsonArray{value[u"board"]} : QJsonArray());
    for (const auto &board : boards)
        report.boards.append(reportBoardFromJson(board));
    const QJsonArray steps = value[u"steps"].toArray();
    for (const auto &each : steps) {
        TRY_LET(step, stepFromJson(each));
        report.steps.append(step);
    }
    return report;
}

} // namespace pinbench
