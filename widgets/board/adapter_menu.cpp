#include "widgets/board/adapter_menu.h"

#include "protocols/device/device.h"
#include "protocols/network/adapters.h"

namespace pinbench {

AdapterMenu::AdapterMenu(const std::function<Device *()> &board, QWidget *parent)
    : QMenu(tr("Adapt&er"), parent)
{
    connect(this, &QMenu::aboutToShow, this, [this, board] {
        clear();
        Device *device = board();
        const auto offer = [this, device](const QString &name, QString text) {
            QAction *action = addAction(text.replace(u'&', QStringLiteral("&&")), device, [device, name] {
                if (name != device->address().endpoint.adapter)
                    device->moveTo(device->address().via(name).endpoint);
            });
            action->setCheckable(true);
            action->setChecked(name == device->address().endpoint.adapter);
        };
        offer(QString(), tr("Whichever the system takes"));
        const QList<Adapter> adapters = allAdapters();
        for (const Adapter &adapter : adapters) {
            if (!adapter.loopback)
                offer(adapter.name, adapter.label());
        }
    });
}

} // namespace pinbench
