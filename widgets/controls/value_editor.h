#pragma once

#include "widgets/controls/live_widget.h"

class QFormLayout;
class QLabel;

namespace pinbench {

class LiveField;
class PickList;

/// Shows one channel or setting as the board reports it, and writes what the user picks or types.
/// Its object name is the name of the channel or setting.
class ValueEditor : public LiveWidget
{
    Q_OBJECT

public:
    ValueEditor(BoardControl &control, const QString &name, const QString &label, QWidget *parent = nullptr);

protected:
    void refresh() override;

private:
    QString m_name;
    QString m_help;
    PickList *m_list = nullptr;
    LiveField *m_field = nullptr;
    QLabel *m_shown = nullptr;
    QLabel *m_unit;
    QLabel *m_state;
};

/// A form with a row for each setting.
QFormLayout *settingsForm(BoardControl &control, const QList<Setting> &settings);
/// The same settings side by side, wrapping.
QWidget *settingsRow(BoardControl &control, const QList<Setting> &settings);

} // namespace pinbench
