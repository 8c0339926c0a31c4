#include "app/gui/network/target_picker.h"

namespace pinbench {

TargetPicker::TargetPicker(const Demo &demo, QWidget *parent)
    : PickList(tr("Network adapter"), parent), m_demo(demo)
{
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(20);
    refill({});
    // Adapters change while Pinbench runs, so the list is made afresh.
    connect(this, &PickList::opening, this, [this] { pickLike(*this); });
    connect(this, &QComboBox::currentIndexChanged, this, &TargetPicker::picked);
}

void TargetPicker::refill(const Option &wanted)
{
    QSignalBlocker quiet(this);
    clear();
    m_options = {{}};
    addItem(tr("All adapters"));
    const QList<Adapter> adapters = allAdapters();
    for (const Adapter &adapter : adapters) {
        m_options.append(Option{.adapter = adapter.name});
        addItem(adapter.label());
    }
    // Another adapter may lead to other boards, so none steps in unasked.
    if (!wanted.demo && !m_options.contains(wanted)) {
        m_options.append(wanted);
        addItem(tr("%1 (gone)").arg(wanted.adapter));
    }
    if (!m_demo.simulators().empty()) {
        m_options.append(Option{.demo = true});
        addItem(tr("Demo bench only"));
    }
    setCurrentIndex(static_cast<int>(std::max<qsizetype>(m_options.indexOf(wanted), 0)));
    quiet.unblock();
    emit picked();
}

void TargetPicker::pickAdapter(const QString &name)
{
    refill({.adapter = name});
}

void TargetPicker::pickDemo()
{
    refill({.demo = true});
}

void TargetPicker::pickLike(const TargetPicker &other)
{
    refill(other.m_options.value(other.currentIndex()));
}

Result<ScanTargets> TargetPicker::targets() const
{
    const Option option = m_options.value(currentIndex());
    if (option.demo)
        return m_demo.targets();
    return ScanTargets::on(option.adapter.isEmpty() ? QStringList() : QStringList{option.adapter});
}

} // namespace pinbench
