#pragma once

#include "app/bench/addressing/network_tools.h"

#include <QDialog>

class QFormLayout;
class QLabel;
class QLineEdit;
class QProgressBar;

namespace pinbench {

class AddressForm;
class AddressHelp;
class MessageBar;
class PickList;
class TargetPicker;

/// Gives an open board, a found one, or one known only by its MAC a new address.
class SetAddressDialog : public QDialog
{
    Q_OBJECT

public:
    SetAddressDialog(NetworkTools &network, const TargetPicker &scanTargets, QWidget *parent);

    void pick(const Device &device);
    void pick(const FoundBoard &board);
    /// While a change runs, this stops it and leaves the dialog open to say so.
    void reject() override;

signals:
    void openRequested(const pinbench::BoardAddress &address);

private:
    struct Candidate {
        FoundBoard board;
        Assignment naming; ///< With neither an address nor a MAC, the user types a MAC.
        bool open = false;
    };

    void collectCandidates();
    QWidget *makeInputs();
    [[nodiscard]] const Candidate &candidate() const;
    [[nodiscard]] Result<ScanTargets> targets() const;
    void showCandidate();
    void propose();
    [[nodiscard]] Result<Assignment> assignment() const;
    void validate();
    void prepare();
    void review(const Result<AddressPlan> &plan);
    void apply(const AddressPlan &plan);
    void finish(const Result<AddressOutcome> &outcome);
    void offerConnection();
    void setRunning(bool running);

    NetworkTools &m_network;
    QList<Candidate> m_candidates;
    PickList *m_board;
    QLineEdit *m_mac;
    TargetPicker *m_targets;
    QFormLayout *m_naming;
    AddressForm *m_form;
    QWidget *m_inputs;
    MessageBar *m_bar;
    AddressHelp *m_help;
    QProgressBar *m_progress;
    QPushButton *m_apply = nullptr;
    QPushButton *m_connect = nullptr;
    QPushButton *m_close = nullptr;
    /// The warnings that were shown for the present input.
    QStringList m_shownWarnings;
    std::optional<FoundBoard> m_confirmed;
    bool m_running = false;
};

} // namespace pinbench
