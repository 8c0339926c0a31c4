#pragma once

#include "app/bench/addressing/replacement.h"

#include <QDialog>

class QLabel;
class QProgressBar;

namespace pinbench {

class AddressForm;
class AddressHelp;
class MessageBar;
class PickList;

/// Looks for a spare for a board that does not answer, shows all that it will get, and puts it in its place.
class ReplaceDialog : public QDialog
{
    Q_OBJECT

public:
    ReplaceDialog(NetworkTools &network, Device &dead, QString adapter, QWidget *parent);

    /// While the spare is being set up, this stops that and leaves the dialog open.
    void reject() override;

private:
    void scan();
    void listSpares(const Result<void> &scanned);
    void showSpare();
    [[nodiscard]] QString summary() const;
    [[nodiscard]] Result<Assignment> assignment() const;
    void validate();
    void replace();
    void finish(const Result<ReplacementOutcome> &outcome);
    void setBusy(bool busy);

    NetworkTools &m_network;
    Device &m_dead;
    QString m_adapter;
    Finder m_finder;
    ScanTargets m_targets;
    QList<FoundBoard> m_spares;
    ProgressPtr m_progress; ///< While the spare is being set up.
    PickList *m_spare;
    QPushButton *m_scan;
    AddressForm *m_form;
    QLabel *m_summary;
    MessageBar *m_bar;
    AddressHelp *m_help;
    QProgressBar *m_busy;
    QPushButton *m_replace = nullptr;
    QPushButton *m_close = nullptr;
    QObject
        m_alive; ///< It dies before the finder, whose end would otherwise reach a dialog that is half gone.
};

} // namespace pinbench
