#pragma once

#include "app/bench/document/document.h"
#include "app/gui/signals/signal_rows.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace pinbench {

class Bench;
class BoardControl;
class MessageArea;
class MessageBar;
class PickList;
class SignalTable;

/// Every signal of the cabinet in one live table.
class SignalsPage : public QWidget
{
    Q_OBJECT

public:
    SignalsPage(Bench &bench, const Record &record);

    /// Takes every other filter off.
    void search(const QString &text);
    void showSignal(const SignalRef &signal);
    /// Of the two selected rows.
    void swapChannels();
    void askToImport();
    void importFile(const QString &path);
    void askToExport();

signals:
    void boardRequested(pinbench::Device *device);
    void scopeRequested(const QList<pinbench::SignalRef> &chosen);
    void recordRequested(const QList<pinbench::SignalRef> &chosen);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QLayout *makeTitleRow();
    QLayout *makeFilterRow();
    void addTableActions();
    void showMenu(QPoint position);
    void applyFilter();
    void followCatalog();
    void tick();

    BoardControl &controlOf(Device &device);
    void apply(const QString &what, const Document::Edit &edit);
    void showRefusal(const QString &refusal);
    [[nodiscard]] QList<SignalRef> selectedSignals() const;
    [[nodiscard]] QString chosenBoardKey() const;
    /// Returns false for text that has no header of an I/O list.
    bool pasteAsList(const QString &text);
    void useListedChannels();
    void removeSelected();
    void askForScaling();
    void showImported(const Result<QString> &outcome);

    Bench &m_bench;
    SignalRows *m_rows;
    SignalTable *m_table;
    MessageArea *m_messages;
    MessageBar *m_bar;
    QLabel *m_count;
    QLineEdit *m_search;
    PickList *m_boards;
    QStringList m_boardKeys; ///< As `m_boards` lists them.
    PickList *m_kinds;
    QCheckBox *m_moving;
    QCheckBox *m_spares;
    QHash<const Device *, BoardControl *> m_controls;
    int m_ticks = 0;
};

} // namespace pinbench
