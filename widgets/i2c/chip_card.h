#pragma once

#include "protocols/i2c/chips/chip_library.h"
#include "widgets/controls/live_widget.h"

class QLabel;
class QPushButton;

namespace pinbench {

class PickList;

/// The chips that are attached to a bus, and what may be at the chosen address.
class ChipCard : public LiveWidget
{
    Q_OBJECT

public:
    explicit ChipCard(BoardControl &control);

    void setAddress(std::optional<quint8> address);
    /// The names of the chips that can have this address.
    [[nodiscard]] QStringList suggestionsFor(quint8 address) const { return m_library.at(address); }

protected:
    void refresh() override;
    void showEvent(QShowEvent *event) override;

private:
    void offerChips();
    void attach();
    void detach();
    [[nodiscard]] const FittedChip *chosenChip() const;
    [[nodiscard]] QString stateOf(const FittedChip &chip) const;

    ChipLibrary m_library;
    std::optional<quint8> m_address;
    QLabel *m_prompt;
    PickList *m_kinds;
    QPushButton *m_attach;
    QPushButton *m_detach;
    QLabel *m_attached;
    QLabel *m_problems;
};

} // namespace pinbench
