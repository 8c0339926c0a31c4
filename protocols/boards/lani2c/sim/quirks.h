#pragma once

#include "protocols/boards/lani2c/codec.h"

namespace pinbench {
struct SimulatorSetup;
}

namespace pinbench::lani2c {

/// The other ways in which a real adapter may behave, where its manual is silent or contradicts itself.
struct Quirks {
    /// In the order of its option's values.
    enum class Answering { Answered, Refused, Silent };

    Answering doubtfulQueries = Answering::Answered; ///< GET IRQ MODE, GET MEM PROTECT and VM GET PARAM.
    bool lacksVm = false;
    bool reportsRunningConfig = false;
    bool restartsSilently = false;
    bool misprintsConfigLength = false;
    bool swapsRefusals = false;
    bool hidesSlaveAddress = false;
    bool saysRunningAs8 = false;
    bool sumsWords = false;
    bool smallWindow = false;
    bool timedBus = false;

    static QStringList optionNames();
    static Result<Quirks> parse(const SimulatorSetup &setup);

    /// What takes the place of the usual answer: a refusal, or no bytes. Nothing if the command is served.
    [[nodiscard]] std::optional<QByteArray> turnAway(Command command) const;
    /// The usual answer, as this adapter would give it.
    [[nodiscard]] QByteArray reworded(QByteArray answer) const;
};

} // namespace pinbench::lani2c
