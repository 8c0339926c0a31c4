#pragma once

#include "protocols/device/device.h"
#include "protocols/discovery/scanner.h"

namespace pinbench {

struct AddressRequest {
    const BoardType *type = nullptr;
    /// Set to talk to that host directly. Otherwise the board is called by its MAC, within `reach`.
    std::optional<BoardAddress> direct;
    std::optional<Mac> mac;
    Reach reach;
    NetworkConfig config;
};

struct AddressOutcome {
    enum class Verdict { Confirmed, StillAtOldAddress, NotConfirmed };

    Verdict verdict = Verdict::NotConfirmed;
    QString message;      ///< With what to try next.
    BoardAddress address; ///< Where the board should be looked for now.
};

/// Refuses a request that cannot work, without using the network.
Result<void> checkAddressRequest(const AddressRequest &request);
/// What is doubtful about a request that passes that check.
QStringList addressWarnings(const AddressRequest &request);

/// Gives one board a new address, and then looks for the same board there.
///
/// The caller has closed its own connections to the board. An error means that nothing was changed, unless
/// it is Cancelled.
class AddressChange : public QObject
{
    Q_OBJECT

public:
    explicit AddressChange(LinkOptions options, QObject *parent = nullptr);
    ~AddressChange() override;
    Q_DISABLE_COPY_MOVE(AddressChange)

    Task<AddressOutcome> run(AddressRequest request);
    /// Ends run() before it returns.
    void cancel();

signals:
    void progressed(const QString &step);

private:
    /// What answered at one place.
    struct Sighting {
        Identity identity;
        NetworkConfig network;
    };

    Task<AddressOutcome> runDirectly(AddressRequest request);
    Task<AddressOutcome> runByMac(AddressRequest request);
    Task<void> visit(BoardAddress address);
    /// Nothing if no such board answers there. The only error is Cancelled.
    Task<std::optional<Sighting>> lookAt(BoardAddress address);
    Task<void> checkVacant(AddressRequest request, BoardAddress target);

    LinkOptions m_options;
    Scanner m_scanner;
    Delays m_delays;
    DevicePtr m_device;
};

} // namespace pinbench
