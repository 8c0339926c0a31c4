#pragma once

#include <QElapsedTimer>
#include <QHash>
#include <QString>

#include <chrono>
#include <functional>
#include <optional>

namespace pinbench {

/// A level over time, in seconds since the simulator started.
using Source = std::function<double(double seconds)>;

namespace source {

Source constant(double level);
Source sine(double low, double high, std::chrono::milliseconds period);
Source triangle(double low, double high, std::chrono::milliseconds period);
Source square(double low, double high, std::chrono::milliseconds period);
/// Adds up to `amplitude` either way. The same time gives the same noise.
Source noisy(Source clean, double amplitude);
/// A few recognisable analog signals between `low` and `high`, a different one for each index.
Source sampleSignal(int index, double low, double high);

} // namespace source

/// What is connected to the outside of a simulated board, by channel name.
class Terminals
{
public:
    /// Says what the board itself drives on a terminal, if anything.
    using Driven = std::function<std::optional<double>(const QString &name)>;

    explicit Terminals(Driven driven);

    void feed(const QString &name, Source source);
    void hold(const QString &name, double level) { feed(name, source::constant(level)); }
    /// A wire from an output back to an input.
    void wire(const QString &from, const QString &to);
    void disconnect(const QString &name);
    void disconnectAll() { m_feeds.clear(); }

    /// The level that the outside puts on a terminal; nothing if it floats.
    [[nodiscard]] std::optional<double> sense(const QString &name) const;
    [[nodiscard]] bool senseBit(const QString &name, bool floating = false) const;
    /// Eight numbered pins, the first as the lowest bit.
    [[nodiscard]] quint8 senseByte(const QString &prefix, qsizetype first) const;
    [[nodiscard]] double seconds() const;

private:
    Driven m_driven;
    QHash<QString, std::function<std::optional<double>(double seconds)>> m_feeds;
    QElapsedTimer m_clock;
};

} // namespace pinbench
