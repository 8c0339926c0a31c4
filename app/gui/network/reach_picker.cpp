#include "app/gui/network/reach_picker.h"

namespace pinbench {

ReachPicker::ReachPicker(const Bench &bench, QWidget *parent)
    : PickList(tr("Network adapter"), parent), m_bench(bench)
{
    refill({});
    // Cables come and go.
    connect(this, &PickList::opening, this, [this] { pickLike(*this); });
}

void ReachPicker::refill(const Option &wanted)
{
    clear();
    m_options = {{}};
    addItem(tr("All adapters"));
    const QList<Adapter> adapters = allAdapters();
    for (const Adapter &adapter : adapters) {
        m_options.append(Option{.adapter = adapter.name});
        addItem(adapter.label());
    }
    if (!m_bench.demo().empty()) {
        m_options.append(Option{.demo = true});
        addItem(tr("Demo bench only"));
    }
    setCurrentIndex(static_cast<int>(std::max<qsizetype>(m_options.indexOf(wanted), 0)));
}

void ReachPicker::pickAdapter(const QString &name)
{
    refill({.adapter = name});
}

void ReachPicker::pickDemo()
{
    refill({.demo = true});
}

void ReachPicker::pickLike(const ReachPicker &other)
{
    refill(other.m_options.value(other.currentIndex()));
}

Result<Reach> ReachPicker::reach() const
{
    const Option option = m_options.value(currentIndex());
    if (option.demo)
        return m_bench.demoReach();
    TRY_LET(adapters, chooseAdapters(option.adapter.isEmpty() ? QStringList() : QStringList{option.adapter}));
    return Reach{.adapters = adapters};
}

} // namespace pinbench
