#pragma once

#include "widgets/controls/live_widget.h"

class QPushButton;

namespace pinbench {

class MessageBar;

/// The board's identity, a form of its settings by group, and its general actions.
class SettingsPanel : public LiveWidget
{
    Q_OBJECT

public:
    explicit SettingsPanel(BoardControl &control, QWidget *parent = nullptr);

signals:
    void addressChangeRequested();

protected:
    void refresh() override;

private:
    [[nodiscard]] QWidget *makeIdentityCard() const;
    QWidget *makeGroupCard(const QString &group, const QList<Setting> &settings);

    MessageBar *m_unsavedBar;
    QPushButton *m_setAddress = nullptr;
};

} // namespace pinbench
