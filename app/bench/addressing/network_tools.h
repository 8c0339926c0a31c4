#pragma once

#include "app/bench/addressing/addressing.h"
#include "app/bench/addressing/locator.h"
#include "protocols/discovery/finder.h"
#include "protocols/network/temporary_addresses.h"

#include <QTimer>

namespace pinbench {

class Bench;

/// Scanning, addressing and locating for a bench, and the boards that the last scan found.
class NetworkTools : public QObject
{
    Q_OBJECT

public:
    explicit NetworkTools(Bench &bench);
    ~NetworkTools() override;
    Q_DISABLE_COPY_MOVE(NetworkTools)

    [[nodiscard]] Bench &bench() const { return m_bench; }
    [[nodiscard]] const LinkOptions &linkOptions() const;
    Finder &finder() { return m_finder; }
    [[nodiscard]] const QList<FoundBoard> &found() const { return m_finder.boards(); }
    Addressing &addressing() { return m_addressing; }
    Locator &locator() { return m_locator; }
    TemporaryAddresses &temporaryAddresses() { return m_temporaryAddresses; }

signals:
    void foundChanged();

private:
    void learnFromScan() const;

    Bench &m_bench;
    Finder m_finder;
    Addressing m_addressing;
    Locator m_locator;
    TemporaryAddresses m_temporaryAddresses;
    QTimer m_announceSoon;
};

} // namespace pinbench
