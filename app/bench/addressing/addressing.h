#pragma once

#include "protocols/discovery/address_change.h"

namespace pinbench {

/// Plans address changes and applies them board by board, with a history, and with open boards following.
class Addressing : public QObject
{
    Q_OBJECT

public:
    /// `openBoards` gives those whose connections must be closed for a change.
    explicit Addressing(LinkOptions options, std::function<QList<Device *>()> openBoards = nullptr);
    ~Addressing() override;
    Q_DISABLE_COPY_MOVE(Addressing)

    Task<AddressPlan> prepare(QList<Assignment> assignments, ScanTargets targets);
    /// A result for each step, in the order of the steps. One that fails does not stop the others.
    Task<QList<Result<AddressOutcome>>> apply(AddressPlan plan);
    void cancel();
    /// Lets the board that is being changed finish.
    void stopAfterStep() { m_cancelled = true; }
    /// Prepares and applies one.
    Task<AddressOutcome> change(Assignment assignment, ScanTargets targets);

signals:
    void progressed(const QString &step);
    void waiting(const QString &countdown);
    void stepBegan(qsizetype index);
    void stepEnded(qsizetype index, bool confirmed, const QString &message);
    /// A board was seen with new settings.
    void moved(const pinbench::FoundBoard &before, const pinbench::FoundBoard &after);

private:
    Task<AddressOutcome> applyStep(AddressStep step);

    std::function<QList<Device *>()> m_openBoards;
    AddressPlanner m_planner;
    AddressChange m_change;
    bool m_cancelled = false;
};

/// "confirmed", "still-at-old-address", "not-confirmed" or "failed".
QString verdictKey(const Result<AddressOutcome> &outcome);
QString outcomeText(const Result<AddressOutcome> &outcome);
bool isConfirmed(const Result<AddressOutcome> &outcome);

} // namespace pinbench
