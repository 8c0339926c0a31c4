#pragma once

#include "protocols/discovery/assignment.h"
#include "protocols/discovery/prober.h"
#include "protocols/discovery/scanner.h"

namespace pinbench {

/// One assignment, held against the board as it is now.
struct AddressStep {
    Assignment asked;
    /// As found. For one that was not, only what the user said of it; the type may then be null.
    FoundBoard board;
    bool found = false;
    /// What will be sent: without what the board does not have, and with what is kept filled in.
    AddressSettings settings;
    /// Over a connection to this address, or else by datagram within `targets`.
    std::optional<BoardAddress> connection;
    ScanTargets targets;

    std::optional<Mac> occupant; ///< Of another device that answers for the new address now.
    bool nothingToDo = false;
    std::optional<Error> problem; ///< Why this step alone cannot run.
    QStringList warnings;
    QList<qsizetype> after; ///< The steps that must have moved their boards out of the way.
};

struct AddressPlan {
    QList<AddressStep> steps; ///< As the assignments were given.
    QList<qsizetype> order;   ///< In which to run them.
};

/// Looks for the boards and at their new addresses, and changes nothing.
class AddressPlanner : public QObject
{
    Q_OBJECT

public:
    AddressPlanner(BoardTypes types, LinkOptions options);
    ~AddressPlanner() override;
    Q_DISABLE_COPY_MOVE(AddressPlanner)

    /// Invalid means that the plan as a whole cannot work. Of `targets`, boards that are named by their
    /// address use only the chosen adapter.
    Task<AddressPlan> prepare(QList<Assignment> assignments, ScanTargets targets);
    void cancel();

signals:
    void progressed(const QString &step);
    void waiting(const QString &countdown);

private:
    Task<void> connectDirectly(AddressStep &step);
    Task<QList<FoundBoard>> scanFor(const QList<AddressStep> &steps, ScanTargets targets);
    Task<void> inspect(AddressStep &step);
    Task<void> findOccupant(AddressStep &step, ScanTargets targets, bool alive, QElapsedTimer since);
    Task<QList<QHostAddress>> lookAtNewAddresses(AddressPlan &plan, ScanTargets targets,
                                                 QList<FoundBoard> &known);

    BoardTypes m_types;
    ShortConnections m_connections;
    Scanner m_scanner;
    Prober m_prober;
    Broadcaster m_broadcaster;
    NeighbourCheck m_neighbours;
};

} // namespace pinbench
