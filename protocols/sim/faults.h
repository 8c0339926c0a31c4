#pragma once

#include <QByteArray>

#include <chrono>

namespace pinbench {

enum class Trigger { Never, NextRequest, NextWrite };

/// Ways in which a simulated board or its network can misbehave. Triggers and noise act once.
struct Faults {
    std::chrono::milliseconds delay{}; ///< Holds back the answers to each arriving segment.
    bool split = false;                ///< Answers come a byte to a segment.
    bool silent = false;               ///< Nothing is heard or sent, as with a pulled cable.
    bool corrupt = false;              ///< The last byte of every answer is flipped.
    double datagramLoss = 0;           ///< The share of datagrams that is lost, each way.
    Trigger hangUp = Trigger::Never;   ///< The board acts, then closes the connection without answering.
    Trigger loseAnswer = Trigger::Never;
    QByteArray noise; ///< Sent ahead of the next answer.
};

} // namespace pinbench
