#include "protocols/boards/lani2c/sim/quirks.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "protocols/sim/simulator.h"

namespace pinbench::lani2c {
namespace {

struct QuirkOption {
    QString key;
    QString usual;
    QString other;
    bool Quirks::*field;
};

QList<QuirkOption> quirkOptions()
{
    return {{u"vm"_s, u"fitted"_s, u"none"_s, &Quirks::lacksVm},
            {u"config"_s, u"stored"_s, u"running"_s, &Quirks::reportsRunningConfig},
            {u"reinit"_s, u"answered"_s, u"silent"_s, &Quirks::restartsSilently},
            {u"length"_s, u"true"_s, u"misprinted"_s, &Quirks::misprintsConfigLength},
            {u"refusals"_s, u"ff-first"_s, u"ff-last"_s, &Quirks::swapsRefusals},
            {u"slave"_s, u"reported"_s, u"hidden"_s, &Quirks::hidesSlaveAddress},
            {u"running"_s, u"7"_s, u"8"_s, &Quirks::saysRunningAs8},
            {u"checksum"_s, u"bytes"_s, u"words"_s, &Quirks::sumsWords},
            {u"window"_s, u"large"_s, u"2048"_s, &Quirks::smallWindow},
            {u"bus"_s, u"instant"_s, u"timed"_s, &Quirks::timedBus}};
}

} // namespace

QStringList Quirks::optionNames()
{
    QStringList names{u"queries"_s};
    const QList<QuirkOption> options = quirkOptions();
    for (const QuirkOption &option : options)
        names.append(option.key);
    return names;
}

Result<Quirks> Quirks::parse(const SimulatorSetup &setup)
{
    TRY_LET(queries, setup.choice(u"queries"_s, {u"answered"_s, u"refused"_s, u"silent"_s}));
    Quirks quirks{.doubtfulQueries = static_cast<Answering>(queries)};
    const QList<QuirkOption> options = quirkOptions();
    for (const QuirkOption &option : options) {
        TRY_LET(set, setup.flag(option.key, option.usual, option.other));
        quirks.*option.field = set;
    }
    return quirks;
}

std::optional<QByteArray> Quirks::turnAway(Command command) const
{
    const bool doubtful =
        command == Command::GetIrqMode || command == Command::GetProtection || command == Command::VmGetBoot;
    if (doubtful && doubtfulQueries == Answering::Silent)
        return QByteArray();
    if ((doubtful && doubtfulQueries == Answering::Refused) ||
        (lacksVm && !modeFor(command) && command >= Command::VmData))
        return encodeReply(Command::UnknownCommand);
    return std::nullopt;
}

QByteArray Quirks::reworded(QByteArray answer) const
{
    if (answer.isEmpty())
        return answer;
    constexpr qsizetype body = 4;
    const Reply reply = decodeReply(answer);
    if (reply.command == Command::Reinit && restartsSilently)
        return {};
    if (reply.command == Command::GetNetConfig && misprintsConfigLength)
        answer[0] = 0x1C;
    if (reply.command >= Command::UnknownCommand && swapsRefusals)
        answer.replace(2, 2, reversed(answer.sliced(2, 2)));
    if (reply.command == Command::SetMode && hidesSlaveAddress && Mode{byteAt(answer, body)} != Mode::Slave)
        answer[body + 1] = 0;
    if ((reply.command == Command::VmReset || reply.command == Command::VmCodeLoaded) && saysRunningAs8 &&
        Code{byteAt(answer, body)} == Code::VmRunning)
        answer[body] = 8;
    return answer;
}

} // namespace pinbench::lani2c
