#pragma once

#include "app/bench/bench.h"

#include <QDialog>

class QGridLayout;
class QLabel;
class QLineEdit;
class QProgressBar;

namespace pinbench {

class MessageBar;
class PickList;
class ReachPicker;

/// Gives an open board, a found one, or one known only by its MAC a new address.
class SetAddressDialog : public QDialog
{
    Q_OBJECT

public:
    SetAddressDialog(Bench &bench, const ReachPicker &scanReach, QWidget *parent);

    void pick(const Device &device);
    void pick(const FoundBoard &board);
    /// While a change runs, this stops it and leaves the dialog open to say so.
    void reject() override;

signals:
    void openRequested(const pinbench::BoardAddress &address);

private:
    struct Candidate {
        QString label;
        const BoardType *type = nullptr;
        std::optional<BoardAddress> direct;
        std::optional<Mac> mac; ///< With neither this nor `direct`, the user types a MAC.
        NetworkConfig present;
        QString adapter;
    };

    struct Field {
        QLabel *label = nullptr;
        QLabel *present = nullptr;
        QLineEdit *edit = nullptr;
    };

    void collectCandidates();
    QWidget *makeForm();
    Field addField(QGridLayout &grid, const QString &label);
    [[nodiscard]] const Candidate &candidate() const;
    void showCandidate();
    void propose();
    [[nodiscard]] Result<AddressRequest> request() const;
    void validate();
    void apply();
    void finish(const Result<AddressOutcome> &outcome);
    void setRunning(bool running);

    Bench &m_bench;
    QList<Candidate> m_candidates;
    PickList *m_board;
    ReachPicker *m_reach;
    QLabel *m_reachLabel = nullptr;
    Field m_mac;
    Field m_ip;
    Field m_mask;
    Field m_gateway;
    QLabel *m_method;
    QWidget *m_form = nullptr;
    MessageBar *m_bar;
    QProgressBar *m_progress;
    QPushButton *m_apply = nullptr;
    QPushButton *m_connect = nullptr;
    QPushButton *m_close = nullptr;
    std::optional<BoardAddress> m_confirmed;
    bool m_running = false;
};

} // namespace pinbench
