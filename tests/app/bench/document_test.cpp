#include "app/bench/check/plan_targets.h"
#include "app/bench/document/board_edits.h"
#include "app/bench/document/workspace_json.h"
#include "app/bench/record/record.h"
#include "protocols/boards/registry.h"
#include "tests/support/edits.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>
#include <QSignalSpy>

namespace pinbench::test {

class DocumentTest : public QObject
{
    Q_OBJECT

private:
    struct Job {
        Job()
        {
            Workspace start{
                {{.key = "r", .address = parseAddress("roeth://192.0.2.1").value(), .name = "Relays"},
                 {.key = "s", .address = parseAddress("fmodtcp://192.0.2.2").value(), .name = "Skid"}}};
            putSignal(start, 0, "do0", {.tag = "K1"});
            putSignal(start, 0, "do1", {.tag = "K2"});
            putSignal(start, 0, "do2", {.label = "Lamp"});
            start.plans = {{"p", "Plan", "r", {row("K1"), row("do2"), row("Relays/do7")}}};
            start.scope = {.traces = {{placedOn(start, 0, "do0").ref()}, {placedOn(start, 0, "do7").ref()}},
                           .triggerSignal = placedOn(start, 0, "do0").ref()};
            document.open(start);
        }

        static QStringList row(const QString &target) { return {"set", target, "1", {}, {}, {}, {}}; }
        [[nodiscard]] PlacedSignal on(const QString &channel) const { return placedOn(now, 0, channel); }
        [[nodiscard]] QString targets() const
        {
            QStringList words;
            for (const QStringList &cells : now.plans.first().rows)
                words.append(cells.at(StoredPlan::targetColumn));
            return words.join(' ');
        }
        Result<Document::Outcome> swap(const QString &one, const QString &other)
        {
            return document.edit("Swap",
                                 [first = on(one).ref(), second = on(other).ref()](Workspace &workspace) {
                                     return swapChannels(workspace, first, second);
                                 });
        }

        Document document;
        Record record{document};
        const Workspace &now = document.workspace();
    };

    static Result<void> editAtRandom(Workspace &workspace, quint32 seed)
    {
        QRandomGenerator random(seed);
        const auto anyChannel = [&] {
            return workspace.signalSet
                .on({workspace.boards.value(random.bounded(4)).key,
                     "do" + QString::number(random.bounded(4))})
                .ref();
        };
        const QString name = "N" + QString::number(random.bounded(12));
        const QString key = workspace.boards.value(random.bounded(3)).key;
        const QList<std::function<Result<void>()>> edits{
            [&] { return setSignal(workspace, anyChannel(), {.tag = name}), Result<void>(); },
            [&] { return setSignal(workspace, anyChannel(), {.label = name}), Result<void>(); },
            [&] { return setSignal(workspace, anyChannel(), {}), Result<void>(); },
            [&] { return swapChannels(workspace, anyChannel(), anyChannel()); },
            [&] {
                return moveSignal(workspace, anyChannel().id, {key, {}});
            },
            [&] { return renameBoard(workspace, key, name); },
            [&] {
                return workspace.boards.append({.key = QString::number(seed), .name = name}), Result<void>();
            },
            [&] { return workspace.removeBoard(key.isEmpty() ? "none" : key), Result<void>(); },
            [&] { return workspace.scope.traces.append({anyChannel()}), Result<void>(); },
            [&] {
                return workspace.plans.append({QString::number(seed), name, key, {Job::row(name)}}),
                       Result<void>();
            }};
        return edits.at(random.bounded(int(edits.size())))();
    }

private slots:
    void anyWorkIsUndoneAndRedoneExactly()
    {
        Job job;
        QList<Workspace> states{job.now};
        for (quint32 seed = 1; seed <= 600; ++seed) {
            std::ignore = job.document.edit(
                "Edit", [seed](Workspace &workspace) { return editAtRandom(workspace, seed); });
            if (job.document.steps().count() == states.size())
                states.append(job.now);
            QCOMPARE(job.now, states.last());
        }
        QVERIFY(states.size() > 200);
        for (qsizetype index = states.size() - 2; index >= 0; --index) {
            VERIFY_OK(job.document.undo());
            QCOMPARE(workspaceToJson(job.now), workspaceToJson(states.at(index)));
            QVERIFY(job.now == states.at(index));
        }
        for (qsizetype index = 1; index < states.size(); ++index) {
            VERIFY_OK(job.document.redo());
            QCOMPARE(workspaceToJson(job.now), workspaceToJson(states.at(index)));
            QVERIFY(job.now == states.at(index));
        }
    }

    void aRefusedEditChangesNothingAndAChangeSaysWhatItIs()
    {
        Job job;
        const Workspace before = job.now;
        QList<DocumentChange> changes;
        connect(&job.document, &Document::changed,
                [&changes](const DocumentChange &change) { changes.append(change); });
        VERIFY_FAILS(job.document.edit("Twins",
                                       [&job](Workspace &workspace) {
                                           workspace.project.name = "Half done";
                                           setSignal(workspace, job.on("do5").ref(), {.tag = "k1"});
                                           return Result<void>();
                                       }),
                     Invalid, "belongs to Relays/do0");
        makeStep(job.document, [](Workspace &) {});
        QCOMPARE(job.now, before);
        QVERIFY(changes.isEmpty() && !job.document.steps().canUndo());

        VERIFY_OK(job.swap("do0", "do1"));
        QVERIFY(changes == QList{DocumentChange{.signalsOf = {"r"}}});
    }

    void undoLeavesLocksAndResultsAlone()
    {
        Job job;
        VERIFY_OK(job.document.editBoard("Rename", "r", [](WorkspaceBoard &board) { board.name = "Box"; }));
        job.document.noteOnBoard("r", [](WorkspaceBoard &board) { board.locked = true; });
        job.record.addResult({.id = job.on("do0").id, .verdict = SignalVerdict::Failed});
        VERIFY_OK(job.document.undo());
        QCOMPARE(job.now.boards.first().name, "Relays");
        QVERIFY(job.now.boards.first().locked);
        QCOMPARE(job.record.sheet().count(SignalVerdict::Failed), 1);

        makeStep(job.document, [](Workspace &workspace) { workspace.removeBoard("r"); });
        VERIFY_OK(job.document.undo());
        QVERIFY(job.now.boards.first().locked);
        QCOMPARE(job.record.sheet().count(SignalVerdict::Failed), 1);
        VERIFY_FAILS(job.document.redo(), Invalid, "is locked");
    }

    void scopePlansAndResultsFollowTheSignal()
    {
        Job job;
        const SignalId first = job.on("do0").id;
        job.record.addResult({.id = first, .verdict = SignalVerdict::Passed});
        const QString fingerprint = planFingerprint(job.now, job.now.plans.first());
        makeStep(job.document, [&first](Workspace &workspace) {
            setSignal(workspace, {first}, {.tag = "K10"});
            workspace.boardToChange("r").name = "Box";
        });
        QCOMPARE(job.targets(), "K10 do2 Box/do7");
        QCOMPARE(planFingerprint(job.now, job.now.plans.first()), fingerprint);
        QCOMPARE(job.record.sheet().line(first)->verdictText(), "Passed");

        VERIFY_OK(job.swap("do0", "do2"));
        QCOMPARE(job.targets(), "K10 do0 Box/do7");
        QVERIFY(planFingerprint(job.now, job.now.plans.first()) != fingerprint);
        QCOMPARE(job.now.signalSet.resolve(*job.now.scope.triggerSignal)->place.channel, "do2");
        QCOMPARE(job.record.sheet().line(first)->verdictText(), "Out of date");
        QCOMPARE(job.record.sheet().line(job.on("do0").id)->verdictText(), "Not tried");
        VERIFY_OK(job.document.undo());
        QCOMPARE(job.record.sheet().line(first)->verdictText(), "Passed");

        makeStep(job.document, [](Workspace &workspace) { putSignal(workspace, 0, "do7", {.tag = "K7"}); });
        VERIFY_OK(job.swap("do7", "do8"));
        QCOMPARE(job.now.signalSet.resolve(job.now.scope.traces.last().signal)->place.channel, "do8");
    }

    void aNewSignalOnAPassedChannelIsNotTried()
    {
        Job job;
        job.record.addResult({.id = job.on("do0").id, .verdict = SignalVerdict::Passed});
        makeStep(job.document, [](Workspace &workspace) { putSignal(workspace, 0, "do0", {}); });
        makeStep(job.document, [](Workspace &workspace) { putSignal(workspace, 0, "do0", {.tag = "K9"}); });
        QCOMPARE(job.record.sheet().count(SignalVerdict::Passed), 0);
    }

    void retypingOrPastingTagsHandsOnNoPass()
    {
        Job job;
        const SignalId first = job.on("do0").id;
        job.record.addResult({.id = first, .verdict = SignalVerdict::Passed});
        const auto paste = [&job](const QList<Signal> &texts) {
            makeStep(job.document, [&](Workspace &workspace) {
                overwriteRows(workspace,
                              {{job.on("do0").ref(), texts.first()}, {job.on("do1").ref(), texts.last()}});
            });
            return job.record.sheet().count(SignalVerdict::Passed);
        };
        QCOMPARE(paste({{.tag = "K2"}, {.tag = "K1"}}), 0);
        QCOMPARE(job.on("do1").id, first);
        QCOMPARE(job.targets(), "K1 do2 Relays/do7");
        VERIFY_OK(job.document.undo());
        QCOMPARE(paste({{.label = "Horn", .tag = "P1"}, {.tag = "K2"}}), 0);
        VERIFY_OK(job.document.undo());
        QCOMPARE(paste({{.tag = "X"}, {.tag = "K2"}}), 1);
        QCOMPARE(paste({{.tag = "X"}, {.tag = "K1"}}), 0);
    }

    void typingMergesIntoOneStep()
    {
        Job job;
        for (const char *text : {"P", "Pu", "Pump"}) {
            VERIFY_OK(job.document.edit(
                "Edit Project",
                [text](Workspace &workspace) { return workspace.project.name = text, Result<void>(); },
                Document::Merge::WithSameName));
        }
        VERIFY_OK(job.document.undo());
        QCOMPARE(job.now.project.name, "");
        VERIFY_OK(job.document.redo());
        QCOMPARE(job.now.project.name, "Pump");
    }
};

PINBENCH_TEST(DocumentTest)

} // namespace pinbench::test

#include "document_test.moc"
