#pragma once

#include "app/bench/demo/demo.h"
#include "widgets/controls/fields.h"

namespace pinbench {

/// Where to broadcast: every adapter, one of them, or only the demo bench.
class TargetPicker : public PickList
{
    Q_OBJECT

public:
    explicit TargetPicker(const Demo &demo, QWidget *parent = nullptr);

    [[nodiscard]] Result<ScanTargets> targets() const;
    [[nodiscard]] const Demo &demo() const { return m_demo; }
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

    const Demo &m_demo;
    QList<Option> m_options;
};

} // namespace pinbench
