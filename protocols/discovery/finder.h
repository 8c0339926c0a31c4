#pragma once

#include "protocols/discovery/prober.h"
#include "protocols/discovery/scanner.h"

namespace pinbench {

/// A scan and a probe side by side, with one list of what both have found.
class Finder : public QObject
{
    Q_OBJECT

public:
    Finder(BoardTypes types, LinkOptions options);
    ~Finder() override;
    Q_DISABLE_COPY_MOVE(Finder)

    /// Starts afresh. The hosts of `targets` are also probed for the boards that answer no datagram.
    Task<void> find(ScanTargets targets, QList<QHostAddress> probed);
    void cancel();

    /// In the order in which they answered, and sorted once the search is over.
    [[nodiscard]] const QList<FoundBoard> &boards() const { return m_boards; }
    /// For a board that has been given new settings.
    void update(const FoundBoard &before, const FoundBoard &after);

signals:
    void changed();
    void probeAdvanced(qsizetype done, qsizetype total);

private:
    BoardTypes m_types;
    Scanner m_scanner;
    Prober m_prober;
    QList<FoundBoard> m_boards;
};

} // namespace pinbench
