#pragma once

#include "app/bench/signals/signal_changes.h"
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
    explicit SignalsPage(Bench &bench);

    /// Takes every other filter off.
    void search(const QString &text);
    void showSignal(const SignalId &id);
    void askToImport();
    void importFile(const QString &path);
    void askToExport();

signals:
    void boardRequested(pinbench::Device *device);
    void scopeRequested(const QList<pinbench::SignalId> &ids);
    void recordRequested(const QList<pinbench::SignalId> &ids);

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
    void takeTyped(int row, SignalRows::Column column, const QString &text);
    /// Says why, if it is refused.
    void apply(const QString &what, const Result<SignalChanges> &edit);
    [[nodiscard]] QModelIndexList selectedCells() const;
    [[nodiscard]] QList<SignalId> selectedIds() const;
    [[nodiscard]] QString chosenBoardKey() const;
    void paste();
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
