#include "protocols/sim/terminals.h"

#include <cmath>
#include <numbers>

namespace pinbench {
namespace source {
namespace {

using namespace std::chrono_literals;

/// `shape` maps the phase, 0 to 1, onto 0 to 1.
Source periodic(double low, double high, std::chrono::milliseconds period, double (*shape)(double))
{
    const double length = std::chrono::duration<double>(period).count();
    return [=](double seconds) { return low + (high - low) * shape(std::fmod(seconds / length, 1.0)); };
}

} // namespace

Source constant(double level)
{
    return [level](double) { return level; };
}

Source sine(double low, double high, std::chrono::milliseconds period)
{
    return periodic(low, high, period,
                    [](double phase) { return 0.5 + 0.5 * std::sin(2 * std::numbers::pi * phase); });
}

Source triangle(double low, double high, std::chrono::milliseconds period)
{
    return periodic(low, high, period, [](double phase) { return 1 - std::abs(2 * phase - 1); });
}

Source square(double low, double high, std::chrono::milliseconds period)
{
    return periodic(low, high, period, [](double phase) { return phase < 0.5 ? 0.0 : 1.0; });
}

Source noisy(Source clean, double amplitude)
{
    return [clean = std::move(clean), amplitude](double seconds) {
        constexpr size_t steps = 2001;
        const size_t step = qHash(static_cast<qint64>(seconds * 1000), 1) % steps;
        return clean(seconds) + amplitude * (static_cast<double>(step) / 1000 - 1);
    };
}

Source sampleSignal(int index, double low, double high)
{
    const double span = high - low;
    const auto at = [&](double fraction) { return low + span * fraction; };
    const int round = index / 4;
    const std::chrono::milliseconds slower = round * 7000ms;
    const double shift = 0.04 * (round % 3);
    switch (index % 4) {
    case 0:
        return sine(at(0.30 + shift), at(0.70 + shift), 8000ms + slower);
    case 1:
        return triangle(at(0.08 + shift), at(0.42), 13000ms + slower);
    case 2:
        return noisy(constant(at(0.84 + shift)), span * 0.006);
    default:
        return noisy(square(at(0.04 + shift), at(0.16 + shift), 10000ms + slower), span * 0.002);
    }
}

} // namespace source

Terminals::Terminals(Driven driven) : m_driven(std::move(driven))
{
    m_clock.start();
}

void Terminals::feed(const QString &name, Source source)
{
    m_feeds.insert(name, std::move(source));
}

void Terminals::wire(const QString &from, const QString &to)
{
    m_feeds.insert(to, [driven = m_driven, from](double) { return driven(from); });
}

void Terminals::disconnect(const QString &name)
{
    m_feeds.remove(name);
}

std::optional<double> Terminals::sense(const QString &name) const
{
    const auto found = m_feeds.constFind(name);
    return found == m_feeds.cend() ? std::nullopt : (*found)(seconds());
}

bool Terminals::senseBit(const QString &name, bool floating) const
{
    const std::optional<double> level = sense(name);
    return level ? *level >= 0.5 : floating;
}

quint8 Terminals::senseByte(const QString &prefix, qsizetype first) const
{
    unsigned levels = 0;
    for (int bit = 0; bit < 8; ++bit)
        levels |= senseBit(prefix + QString::number(first + bit)) ? 1U << bit : 0;
    return static_cast<quint8>(levels);
}

double Terminals::seconds() const
{
    return static_cast<double>(m_clock.nsecsElapsed()) / 1e9;
}

} // namespace pinbench
