#pragma once

#include "app/bench/live/signal_catalog.h"
#include "protocols/device/signal_value.h"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace pinbench {

class MessageBar;
class PickList;
class Document;

/// Two-point scaling for one signal or several. The first one gives the present reading.
class ScalingDialog : public QDialog
{
    Q_OBJECT

public:
    ScalingDialog(Document &document, QList<CatalogEntryPtr> entries, QWidget *parent);

    void accept() override;

private:
    void addPresets();
    QLayout *makePoints();
    void showSignal(const Signal &signal);
    void takeReading(QLineEdit &field);
    [[nodiscard]] std::optional<double> presentReading() const;
    [[nodiscard]] Result<Signal> scaling() const;
    void refresh();

    Document &m_document;
    QList<CatalogEntryPtr> m_entries;
    KnownChannel m_channel;
    PickList *m_presets;
    QString m_rawUnit;
    std::array<QLineEdit *, 2> m_raw{};
    std::array<QLineEdit *, 2> m_shown{};
    QList<QLabel *> m_rawUnits;
    QLineEdit *m_unit;
    QLabel *m_preview;
    MessageBar *m_bar;
};

} // namespace pinbench
