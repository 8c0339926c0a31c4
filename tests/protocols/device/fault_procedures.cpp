#include "tests/protocols/device/fault_procedures.h"

#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "protocols/discovery/address_change.h"
#include "tests/protocols/device/contract_subjects.h"

namespace pinbench::test {
namespace {

QString allReadings(const Device &device)
{
    QStringList facts;
    const BoardState state = readingsOf(device);
    for (auto entry = state.begin(); entry != state.end(); ++entry)
        facts.append(entry.key() + '=' + *entry);
    return (device.description().identity.simulated ? "simulated " : "real ") + facts.join(' ');
}

Task<QString> connectAfresh(TrialRig &rig)
{
    rig.device->reopenAt(rig.board->address().endpoint);
    CO_TRY(co_await rig.device->whenOnline());
    co_return allReadings(*rig.device);
}

Task<QString> readTwice(TrialRig &rig)
{
    CO_TRY(co_await rig.device->refresh());
    CO_TRY(co_await rig.device->refresh());
    co_return allReadings(*rig.device);
}

Task<void> makeOutputs(Device &device, Subject subject)
{
    for (const QString &output : std::as_const(subject.outputs)) {
        if (device.readings().contains(directionSetting(output)))
            CO_TRY(co_await device.set(directionSetting(output), directionValue(true)));
    }
    co_return co_await device.set(subject.outputs[1], subject.value(subject.outputs[1], true));
}

Task<QString> switchOn(TrialRig &rig, Subject subject)
{
    const QString output = subject.outputs[2];
    const Value on = subject.value(output, true);
    CO_TRY(co_await rig.device->set(output, on));
    const bool right = rig.device->reading(output).value == on && subject.isOn(*rig.board, output);
    co_return right ? "on" : "confirmed, but low";
}

Task<QString> setAndTell(TrialRig &rig, QString name, QString text)
{
    const QStringList assignment{name, text};
    CO_TRY(co_await setInTurn(*rig.device, assignment));
    co_return name + '=' + readingsOf(*rig.device).value(name);
}

/// A refusal names no request on some boards, so a second copy would fit the write that follows.
Task<QString> switchOnAfterRefusal(TrialRig &rig, Subject subject, QByteArray nonsense)
{
    RawRequests *raw = rig.device->driver().rawRequests();
    const std::function<Task<RawRequests::Transcript>()> job = [raw, nonsense] {
        return raw->sendRaw(nonsense);
    };
    CO_TRY(co_await rig.device->run(Effect::Write, job));
    co_return co_await switchOn(rig, subject);
}

/// What an action needs before it can run, and what it is given.
struct ActionCall {
    QStringList settings;
    Arguments arguments;
};

ActionCall callOf(const QString &action)
{
    const QHash<QString, ActionCall> calls{
        {"pulse", {{"p2.0.direction", "output"}, {{"pin", QString("p2.0")}}}},
        {"pwm-stop", {{"p2.4.direction", "output", "p2.4", "1"}, {{"channel", QString("pwm0")}}}},
        {"timed-output", {{}, {{"output", QString("do9")}, {"time", 3600000.0}}}},
        {"reset-counter", {{}, {{"counter", QString("cnt1")}}}},
        {"write-all", {{}, {{"data", QString("01 02 04 08 02 80")}}}},
        {"set-directions",
         {{}, {{"outputs", QString("port0,port5")}, {"polarity", QString("ones-are-outputs")}}}},
        {"save-output", {{}, {{"output", QString("ao1")}}}},
        {"slave-buffer", {{"mode", "slave"}, {{"data", QString("01 02")}}}},
        {"slave-mode", {{}, {{"address", 33.0}}}},
        {"reset-settings", {{"i2c.speed", "50000"}}},
        // The restart alone would leave it in master mode.
        {"reinit", {{"mode", "slave"}}},
        {"restore", {{"tcp.timeout", "99"}}},
    };
    return calls.value(action);
}

/// A board may restart without answering, so these words vary. What it did is judged from what it holds.
Task<QString> restartBoard(TrialRig &rig, QString action)
{
    const Arguments none;
    CO_LET(words, co_await rig.device->perform(action, none));
    if (words.contains("has not come back"))
        co_return fail(ErrorKind::Disconnected, words);
    co_return "restarted";
}

Task<QString> moveBoard(TrialRig &rig)
{
    const QHostAddress old = rig.board->address().ip();
    const AddressStep step{.board = foundFrom(*rig.device),
                           .found = true,
                           .settings = {.network = {.ip = rig.spareIp, .mask = maskOfPrefix(16)}},
                           .connection = rig.board->address()};
    rig.device->close();
    // The change must outlive the task that its own signals resume.
    auto *change = new AddressChange(boardTypes(), rig.device->linkOptions());
    change->setParent(rig.board.get());
    rig.cancel = [change] { change->cancel(); };
    CO_LET(outcome, co_await change->run(step));
    const QHostAddress now = rig.board->address().ip();
    if (outcome.verdict == AddressOutcome::Verdict::Confirmed)
        co_return now == rig.spareIp ? "moved" : "confirmed, but elsewhere";
    if (outcome.verdict == AddressOutcome::Verdict::StillAtOldAddress && now != old)
        co_return "said to be at its old address, but gone";
    co_return fail(ErrorKind::Disconnected, outcome.message);
}

} // namespace

QStringList faultSchemes()
{
    QStringList schemes;
    const QList<Subject> subjects = contractSubjects();
    for (const Subject &subject : subjects)
        schemes.append(subject.scheme);
    schemes.removeDuplicates();
    return schemes;
}

Task<void> setInTurn(Device &device, QStringList namesAndValues)
{
    for (qsizetype index = 0; index < namesAndValues.size(); index += 2) {
        CO_LET(value, device.readings().parse(namesAndValues.at(index), namesAndValues.at(index + 1)));
        CO_TRY(co_await device.set(namesAndValues.at(index), value));
    }
    co_return {};
}

Task<QString> performAction(TrialRig &rig, QString action, Arguments arguments)
{
    const int writes = rig.board->writeCount();
    Result<QString> result = co_await rig.device->perform(action, arguments);
    if (!result && rig.board->writeCount() > writes && !result.error().outcomeUnknown &&
        result.error().kind != ErrorKind::Refused)
        co_return "an error that does not say that the board may have acted: " + result.error().text();
    co_return std::move(result);
}

QList<Procedure> readingProcedures()
{
    const QHash<QString, QString> known{{"fmodtcp", "io16=1"}, {"eth32", "p4.0=1"},
                                        {"roeth", "di12=1"},   {"ethdio48", "dio47=1"},
                                        {"modbus", "di12=1"},  {"lani2c", "i2c.speed=100000"}};
    QList<Procedure> procedures;
    const QStringList schemes = faultSchemes();
    for (const QString &scheme : schemes) {
        const QString expected = known.value(scheme.section('+', 0, 0));
        procedures.append({.name = "connect", .scheme = scheme, .run = connectAfresh, .expected = expected});
        procedures.append({.name = "read", .scheme = scheme, .run = readTwice, .expected = expected});
    }
    return procedures;
}

QList<Procedure> writingProcedures()
{
    const QHash<QString, QByteArray> nonsense{
        {"roeth", "ZZ"}, {"ethdio48", "Nope"}, {"lani2c", hex("00 77")}};
    QList<Procedure> procedures;
    const QList<Subject> subjects = contractSubjects();
    for (Subject subject : subjects) {
        Procedure procedure{.name = "set",
                            .scheme = subject.scheme,
                            .options = subject.options,
                            .prepare = [subject](Device &device) { return makeOutputs(device, subject); },
                            .run = [subject](TrialRig &rig) { return switchOn(rig, subject); },
                            .expected = "on",
                            .readsVolatile = subject.isUdp()};
        const QString board = subject.scheme.section('+', 0, 0);
        if (board == "lani2c")
            procedure.options = "mode=slave";
        procedures.append(procedure);
        if (!nonsense.contains(board))
            continue;
        // Its write is the very next request.
        if (board == "lani2c")
            subject.outputs.swapItemsAt(0, 2);
        procedure.name = "set after a refusal";
        procedure.run = [subject, request = nonsense.value(board)](TrialRig &rig) {
            return switchOnAfterRefusal(rig, subject, request);
        };
        procedures.append(procedure);
    }
    procedures.append({.name = "set a float",
                       .scheme = "modbus",
                       .run = [](TrialRig &rig) { return setAndTell(rig, "setpoint", "4.25"); },
                       .expected = "setpoint=4.25"});
    return procedures;
}

QList<Procedure> actionProcedures()
{
    QList<Procedure> procedures;
    const QStringList schemes = faultSchemes();
    for (const QString &scheme : schemes) {
        const Rig rig(scheme);
        for (const Action &action : rig.device->description().actions) {
            // These need a program: uploadProcedures() has them.
            if (action.topic == Topic::Vm)
                continue;
            const QString name = action.name;
            const ActionCall call = callOf(name);
            Procedure procedure{
                .name = name,
                .scheme = scheme,
                .prepare = [call](Device &device) { return setInTurn(device, call.settings); },
                .run = [name, call](TrialRig &rig) { return performAction(rig, name, call.arguments); }};
            procedure.pauses = action.effect == ActionEffect::Restarts;
            if (action.effect == ActionEffect::Restarts)
                procedure.run = [name](TrialRig &rig) { return restartBoard(rig, name); };
            if (name == "restore-factory")
                procedure.passing = QStringList("net.mac");
            if (name == "learn-directions")
                procedure.passing = numberedNames("dio", 0, 48);
            procedure.pauses |= name == "save-output";
            procedures.append(procedure);
        }
    }
    return procedures;
}

QList<Procedure> addressProcedures()
{
    QList<Procedure> procedures;
    for (const QString scheme : {"ethdio48", "lani2c+udp", "lani2c", "fmodtcp+udp", "fmodtcp"}) {
        const QStringList settings =
            scheme.startsWith("lani2c") ? QStringList{"mode", "slave"} : QStringList();
        procedures.append({.name = "change the address",
                           .scheme = scheme,
                           .prepare = [settings](Device &device) { return setInTurn(device, settings); },
                           .run = moveBoard,
                           .expected = "moved",
                           .pauses = true});
    }
    return procedures;
}

} // namespace pinbench::test
