#pragma once

#include "app/bench/live/signal_catalog.h"
#include "app/bench/recording/recorder.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;

namespace pinbench {

class Workshop;
class MessageBar;

/// Starts a recording of any signals, which then goes on without it.
class RecordDialog : public QDialog
{
    Q_OBJECT

public:
    /// The `chosen` signals are ticked at first; without any, all that have a name.
    RecordDialog(Workshop &workshop, const QList<SignalRef> &chosen, QWidget *parent);

private:
    void listSignals(const QList<SignalRef> &chosen);
    QLayout *makeOptions();
    void tickShown(bool ticked);
    [[nodiscard]] QList<CatalogEntryPtr> ticked() const;
    [[nodiscard]] RecordOptions options() const;
    void askForFile();
    void start(const QString &path, bool overwrite);

    Workshop &m_workshop;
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
