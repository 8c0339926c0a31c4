#pragma once

#include <QByteArray>

#include <chrono>
#include <functional>

namespace pinbench {

enum class Trigger { Never, NextRequest, NextWrite };

/// A request that a board has carried out, with an answer that has not left yet.
struct Served {
    QByteArray request;
    QByteArray answer;
    int writes = 0; ///< How many changes the request asked for.
    /// These two may be called later, for as long as the simulator lives. Over UDP, hanging up does nothing.
    std::function<void(const QByteArray &)> send;
    std::function<void()> hangUp;
};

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
    /// If set, it is handed every answer of the request ports, and decides what is sent and when.
    std::function<void(const Served &)> deliver;
    /// The same for the discovery port.
    std::function<void(const Served &)> deliverDiscovery;
};

} // namespace pinbench
