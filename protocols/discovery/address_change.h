#pragma once

#include "protocols/discovery/address_plan.h"

namespace pinbench {

struct AddressOutcome {
    enum class Verdict { Confirmed, StillAtOldAddress, NotConfirmed };

    Verdict verdict = Verdict::NotConfirmed;
    QString message;         ///< With what to try next.
    FoundBoard board;        ///< As last seen, or else where it should be.
    bool outOfReach = false; ///< This computer has no address in its subnet.
};

/// Carries out one step of a plan, and then looks for the same board at its new address.
///
/// The caller has closed its own connections to the board. An error says if anything was changed.
class AddressChange : public QObject
{
    Q_OBJECT

public:
    AddressChange(BoardTypes types, LinkOptions options);
    ~AddressChange() override;
    Q_DISABLE_COPY_MOVE(AddressChange)

    Task<AddressOutcome> run(AddressStep step);
    /// Ends run() before it returns.
    void cancel();

signals:
    void progressed(const QString &step);
    void waiting(const QString &countdown);

private:
    Task<AddressOutcome> runByDatagram(AddressStep step);
    /// For a board that has told its settings by datagram, which proves nothing about a connection.
    Task<AddressOutcome> confirmByConnecting(AddressStep step, FoundBoard seen, QString remark);
    Task<AddressOutcome> runByConnection(AddressStep step);
    /// Returns the board's mode from before, where it has one.
    Task<Arguments> storeOver(BoardAddress address, AddressStep step);
    /// Nothing if that board does not answer there. If it does, its mode is put back.
    Task<std::optional<FoundBoard>> lookAgain(BoardAddress address, Identity identity, Arguments mode);

    ShortConnections m_connections;
    Scanner m_scanner;
    Broadcaster m_broadcaster;
    QElapsedTimer m_sinceStart;
};

/// Where a board that was reached at `before` is reached once it has these settings.
BoardAddress addressAfter(const BoardAddress &before, const AddressSettings &settings);

} // namespace pinbench
