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
    /// Empty for all, and for the demo bench.
    [[nodiscard]] QString adapter() const { return m_options.value(currentIndex()).adapter; }
    void pickAdapter(const QString &name);
    void pickDemo();
    void pickLike(const TargetPicker &other);

signals:
    void picked();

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
