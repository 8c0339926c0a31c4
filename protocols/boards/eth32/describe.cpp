#include "protocols/boards/eth32/describe.h"

#include "protocols/base/text.h"
#include "protocols/boards/eth32/codec.h"

namespace pinbench::eth32 {
namespace {

/// %1 to %4 stand for a block's bytes in decimal, #1 to #4 for them in hex, @2 and @3 for the word that
/// begins there, and ^3 for a converter's count.
struct Wording {
    Command command;
    QStringView sent;
    QStringView received;
};

constexpr std::array wordings{
    Wording{Command::Ping, u"Ping", u"Ping answered"},
    Wording{Command::SetPortValue, u"Set port %1 = #2", {}},
    Wording{Command::ReadInput, u"Read input %2", u"Input %2 = #3"},
    Wording{Command::ReadOutput, u"Read output %2", u"Output %2 = #3"},
    Wording{Command::GetDirection, u"Get direction %2", u"Direction %2 = #3"},
    Wording{Command::SetDirection, u"Set direction %1 = #2 (mode %3)", {}},
    Wording{Command::GetAdcState, u"Get ADC state", u"ADC state = %3"},
    Wording{Command::SetAdcState, u"Set ADC state = %2", {}},
    Wording{Command::ReadAnalog, u"Read analog %2", u"Analog %2 = ^3"},
    Wording{Command::EnableEvents, u"Enable events of type %1 (mask #2)",
            u"Digital event: port %1 = #2 (changed #3)"},
    Wording{Command::DisableEvents, u"Disable events of type %1 (keep #2)", {}},
    Wording{Command::GetMarks, u"Get marks #2", u"Marks #2 = %3 to %4"},
    Wording{Command::SetMarks, u"Set marks #1 = %2 to %3", u"Analog event: marks #1, reading ^3"},
    Wording{Command::SetBits, u"Set bits of port %1 (mask #2)", {}},
    Wording{Command::ClearBits, u"Clear bits of port %1 (keep #2)", {}},
    Wording{Command::GetReference, u"Get reference", u"Reference = %2"},
    Wording{Command::SetReference, u"Set reference = %1", {}},
    Wording{Command::GetSource, u"Get source %2", u"Source %2 = #3"},
    Wording{Command::SetSource, u"Set source %1 = #2", {}},
    Wording{Command::GetBatch, u"Get batch", u"Batch = @2"},
    Wording{Command::GetUnit, u"Get unit", u"Unit = @2"},
    Wording{Command::GetProduct, u"Get product", u"Product = %2"},
    Wording{Command::GetFirmware, u"Get firmware", u"Firmware = %2, minor %3"},
    Wording{Command::Heartbeat, {}, u"Heartbeat"},
    Wording{Command::Reset, u"Reset", {}},
    Wording{Command::SuccessiveRead, u"Successive read %2", u"Successive read %2 = #3 #4"},
    Wording{Command::Pulse, u"Pulse port %1 bit %2 (edge %3, count %4)", {}},
    Wording{Command::GetCounterState, u"Get counter state %2", u"Counter state %2 = %3"},
    Wording{Command::SetCounterState, u"Set counter state %1 = %2", {}},
    Wording{Command::ReadCounter, u"Read counter %2", u"Counter %2 = @3"},
    Wording{Command::WriteCounter, u"Write counter %1 = @2", {}},
    Wording{Command::GetThreshold, u"Get threshold %2", u"Threshold %2 = @3"},
    Wording{Command::SetThreshold, u"Set threshold %1 = @2",
            u"Counter event: counter %1 (type %2, count %3)"},
    Wording{Command::GetRollover, u"Get rollover %2", u"Rollover %2 = @3"},
    Wording{Command::SetRollover, u"Set rollover %1 = @2", {}},
    Wording{Command::GetPwmClock, u"Get PWM clock", u"PWM clock = %2"},
    Wording{Command::SetPwmClock, u"Set PWM clock = %1", {}},
    Wording{Command::GetPeriod, u"Get PWM period", u"PWM period = @2"},
    Wording{Command::SetPeriod, u"Set PWM period = @1", {}},
    Wording{Command::GetPwmMode, u"Get PWM mode %2", u"PWM mode %2 = %3"},
    Wording{Command::SetPwmMode, u"Set PWM mode %1 = %2", {}},
    Wording{Command::GetDuty, u"Get PWM duty %2", u"PWM duty %2 = @3"},
    Wording{Command::SetDuty, u"Set PWM duty %1 = @2", {}},
    Wording{Command::GetFlags, u"Get flags (clear %2)", u"Flags = #3"},
    Wording{Command::ReadEeprom, u"Read EEPROM #2", u"EEPROM #2 = #3 #4"},
    Wording{Command::WriteEepromByte, u"Write EEPROM #1 = #2", {}},
    Wording{Command::WriteEepromThree, u"Write EEPROM #1 = #2 #3 #4", {}},
};

void appendWording(QString &text, QStringView wording, const Block &block)
{
    for (qsizetype at = 0; at < wording.size(); ++at) {
        const QChar sign = wording[at];
        if (!QStringView(u"%#@^").contains(sign)) {
            text += sign;
            continue;
        }
        const int number = wording[++at].digitValue();
        if (sign == u'#')
            text += hexNumber(block.byte(number), 2);
        else if (sign == u'%')
            text += QString::number(block.byte(number));
        else
            text += QString::number(sign == u'@' ? block.word(number) : analogCount(block));
    }
}

} // namespace

QString describe(Direction direction, QByteArrayView frames, QByteArrayView /*request*/)
{
    QString text;
    for (; frames.size() >= blockSize; frames = frames.sliced(blockSize)) {
        const Block block = Block::from(frames);
        const auto *found = std::ranges::find(wordings, block.command, &Wording::command);
        const Wording wording = found != wordings.end() ? *found : Wording{};
        if (!text.isEmpty())
            text += u", ";
        if (const QStringView words = direction == Direction::Sent ? wording.sent : wording.received;
            !words.isEmpty())
            appendWording(text, words, block);
        else
            text += u"Code %1"_s.arg(qToUnderlying(block.command));
    }
    return text;
}

} // namespace pinbench::eth32
