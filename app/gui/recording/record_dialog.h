#pragma once

#include "app/bench/recording/recorder.h"
#include "app/bench/signals/signal_catalog.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;

namespace pinbench {

class Bench;
class MessageBar;

/// Starts a recording of any signals, which then goes on without it.
class RecordDialog : public QDialog
{
    Q_OBJECT

public:
    /// The `chosen` signals are ticked at first; without any, all that have a name.
    RecordDialog(Bench &bench, const QList<SignalId> &chosen, QWidget *parent);

private:
    void listSignals(const QList<SignalId> &chosen);
    QLayout *makeOptions();
    void tickShown(bool ticked);
    [[nodiscard]] QList<CatalogEntryPtr> ticked() const;
    [[nodiscard]] RecordOptions options() const;
    void askForFile();
    void start(const QString &path, bool overwrite);

    Bench &m_bench;
    QList<CatalogEntryPtr> m_entries;
    QListWidget *m_list;
    QLabel *m_count;
    QComboBox *m_rate;
    QComboBox *m_split;
    QCheckBox *m_userUnits;
    QCheckBox *m_decimalComma;
    QCheckBox *m_localTimes;
    QCheckBox *m_elapsed;
    MessageBar *m_bar;
};

} // namespace pinbench
