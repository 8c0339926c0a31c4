#include "app/bench/check/plan_run.h"
#include "app/bench/profile/profile_jobs.h"
#include "protocols/memory/memory.h"
#include "tests/protocols/device/fault_procedures.h"
#include "tests/support/faults/sweep.h"
#include "tests/support/testing.h"

#include <QJsonDocument>

namespace pinbench::test {

/// Profiles and plans under the faults of docs/faults.md.
class JobFaultTest : public QObject
{
    Q_OBJECT

private:
    /// Names and values, in an order that can be written.
    static QStringList setupFor(const QString &scheme)
    {
        const QHash<QString, QStringList> setups{
            {"fmodtcp", {"uart.baud", "19200", "io2.direction", "output", "io2", "1"}},
            {"eth32", {"cnt0.rollover", "999", "p2.1.direction", "output", "p2.1", "1"}},
            {"roeth", {"pwm0", "40", "do9", "1"}},
            {"ethdio48", {"dio1", "1", "dio9", "1"}},
            {"modbus", {"do1", "1", "do9", "1"}},
            {"lani2c", {"i2c.speed", "50000", "irq.mode", "rising"}}};
        return setups.value(scheme.section('+', 0, 0));
    }

    static Task<QString> capture(TrialRig &rig)
    {
        const QString scheme = rig.board->address().type->scheme;
        const ProfileChoice choice{.outputs = true,
                                   .outputPorts =
                                       scheme == "ethdio48" ? QStringList{"port0", "port1"} : QStringList(),
                                   .memory = scheme == "eth32"};
        CO_LET(profile, co_await captureProfile(*rig.device, choice, std::make_shared<Progress>()));
        co_return QString(QJsonDocument(profileToJson(profile)).toJson(QJsonDocument::Compact));
    }

    static Task<QString> apply(TrialRig &rig, QStringList setup)
    {
        Device &device = *rig.device;
        Profile profile{.model = device.description().identity.model};
        for (qsizetype index = 0; index < setup.size(); index += 2) {
            const QString name = setup.at(index);
            CO_LET(value, device.readings().parse(name, setup.at(index + 1)));
            (device.description().setting(name) != nullptr ? profile.settings : profile.outputs)
                .insert(name, value);
        }
        if (const Memory *memory = device.driver().memory())
            profile.memory = MemoryImage(memory->memoryLayout().firstWritable, "abc");
        CO_LET(written, co_await applyProfile(device, profile, std::make_shared<Progress>()));
        co_return written.join(' ');
    }

    static Task<QString> check(TrialRig &rig, QStringList setup)
    {
        QList<PlanStep> steps;
        for (qsizetype index = 2 * (setup.size() / 6); index < setup.size(); index += 2)
            steps.append({PlanAction::Set, setup.at(index), setup.at(index + 1)});
        steps.append({.action = PlanAction::Wait, .value = "10"});
        steps.append({PlanAction::Expect, steps.at(1).target, steps.at(1).value});
        if (rig.device->driver().i2c() != nullptr)
            steps.append({PlanAction::ExpectI2c, "0x48"});
        CO_LET(plan, bindPlan(*rig.device, steps));
        const CheckOptions options;
        CO_LET(report, co_await runPlan(plan, options, std::make_shared<PlanControl>()));
        // A step that fails blames the wiring. A fault of the network must end in an error instead.
        if (report.verdict() == CheckVerdict::Passed || report.verdict() == CheckVerdict::Failed)
            co_return report.verdictKey();
        co_return Failure(Error{.kind = ErrorKind::Disconnected,
                                .message = report.summary(),
                                .advice = report.headline(),
                                .partlyDone = !report.restoreProblem.isEmpty()});
    }

private slots:
    void savingAProfile()
    {
        QList<Procedure> procedures;
        const QStringList schemes = faultSchemes();
        for (const QString &scheme : schemes) {
            const QStringList setup = setupFor(scheme);
            procedures.append({.name = "save a profile",
                               .scheme = scheme,
                               .prepare = [setup](Device &device) { return setInTurn(device, setup); },
                               .run = capture,
                               .expected = '"' + setup.first() + '"',
                               .readsVolatile = scheme.endsWith("+udp")});
        }
        VERIFY_SWEEP(procedures);
    }

    void applyingAProfile()
    {
        QList<Procedure> procedures;
        const QStringList schemes = faultSchemes();
        for (const QString &scheme : schemes) {
            const QStringList setup = setupFor(scheme);
            procedures.append({.name = "apply a profile",
                               .scheme = scheme,
                               .run = [setup](TrialRig &rig) { return apply(rig, setup); },
                               .expected = setup.first(),
                               .passing = {"p2.1.pullup"},
                               .checkClaims =
                                   [setup](const QString &error, const BoardState &now) {
                                       const bool hidden = now.value(setup.at(0)) == setup.at(1) &&
                                                           !error.contains(setup.at(0)) &&
                                                           !error.contains("The profile was written");
                                       return hidden ? "it does not name " + setup.at(0) : QString();
                                   }});
        }
        VERIFY_SWEEP(procedures);
    }

    void runningAPlan()
    {
        QList<Procedure> procedures;
        const QStringList schemes = faultSchemes();
        for (const QString &scheme : schemes) {
            const QStringList setup = setupFor(scheme);
            // An ETH32 pin gets its level through its pull-up, before it becomes an output.
            QStringList names{"p2.1.pullup"};
            for (qsizetype index = 0; index < setup.size(); index += 2)
                names.append(setup.at(index));
            procedures.append({.name = "run a plan",
                               .scheme = scheme,
                               .run = [setup](TrialRig &rig) { return check(rig, setup); },
                               .expected = "pass",
                               .passing = names,
                               .readsVolatile = scheme.endsWith("+udp"),
                               .pauses = true,
                               .checkClaims =
                                   [setup](const QString &error, const BoardState &now) {
                                       const QString output = setup.at(setup.size() - 2);
                                       const bool untrue = error.contains("were put back") &&
                                                           now.value(output) == setup.last();
                                       return untrue ? output + " is still on" : QString();
                                   }});
        }
        VERIFY_SWEEP(procedures);
    }
};

PINBENCH_TEST(JobFaultTest)

} // namespace pinbench::test

#include "job_fault_test.moc"
