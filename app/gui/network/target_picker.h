#pragma once

#include "app/bench/bench.h"
#include "widgets/controls/fields.h"

namespace pinbench {

/// Where to broadcast: every adapter, one of them, or only the demo bench.
class TargetPicker : public PickList
{
    Q_OBJECT

public:
    explicit TargetPicker(const Bench &bench, QWidget *parent = nullptr);

    [[nodiscard]] Result<ScanTargets> targets() const;
    /// Falls back to all adapters if it is gone.
    void pickAdapter(const QString &name);
    void pickDemo();
    void pickLike(const TargetPicker &other);

private:
    struct Option {
        QString adapter; ///< Empty for all.
        bool demo = false;

        bool operator==(const Option &other) const = default;
    };

    void refill(const Option &wanted);

    const Bench &m_bench;
    QList<Option> m_options;
};

} // namespace pinbench
