#include "app/gui/manual/manual_pages.h"

#include "app/gui/addressing/assign_dialog.h"
#include "app/gui/addressing/replace_dialog.h"
#include "app/gui/addressing/set_address_dialog.h"
#include "app/gui/board/add_board_dialog.h"
#include "app/gui/check/checkout_page.h"
#include "app/gui/check/plan_checkout.h"
#include "app/gui/dialogs/import_dialog.h"
#include "app/gui/fitting/map_dialog.h"
#include "app/gui/network/network_page.h"
#include "app/gui/network/temporary_address_dialog.h"
#include "app/gui/overview/overview_page.h"
#include "app/gui/profile/profile_dialog.h"
#include "app/gui/profile/save_profile_dialog.h"
#include "app/gui/recording/record_dialog.h"
#include "app/gui/scope/scope_page.h"
#include "app/gui/signals/scaling_dialog.h"
#include "app/gui/signals/signals_page.h"
#include "app/gui/start/start_page.h"
#include "app/gui/traffic/traffic_panel.h"
#include "protocols/base/text.h"
#include "protocols/device/device.h"
#include "widgets/board/board_page.h"
#include "widgets/i2c/i2c_panel.h"
#include "widgets/io/io_panel.h"
#include "widgets/memory/memory_panel.h"
#include "widgets/scope/scope_view.h"

namespace pinbench {

namespace {

/// The window itself, or what it shows, if that is of this class.
const QWidget *shownIn(const QWidget &window, const QMetaObject &type)
{
    if (type.cast(&window) != nullptr)
        return &window;
    const QList<QWidget *> parts = window.findChildren<QWidget *>();
    const auto shown = std::ranges::find_if(parts, [&](const QWidget *part) {
        return type.cast(part) != nullptr && part->isVisible() && part->window() == &window;
    });
    return shown != parts.end() ? *shown : nullptr;
}

} // namespace

QString manualPageFor(const QWidget &window)
{
    if (const QWidget *traffic = shownIn(window, TrafficPanel::staticMetaObject);
        traffic != nullptr && traffic->isAncestorOf(window.focusWidget()))
        return u"docs/traffic.md"_s;
    // A part stands before the page that holds it.
    const QList<std::pair<const QMetaObject *, QString>> topics{
        {&TemporaryAddressDialog::staticMetaObject, u"field-guide.md#1-find-the-boards"_s},
        {&AddBoardDialog::staticMetaObject, u"field-guide.md#1-find-the-boards"_s},
        {&SetAddressDialog::staticMetaObject, u"field-guide.md#2-set-addresses"_s},
        {&AssignDialog::staticMetaObject, u"field-guide.md#2-set-addresses"_s},
        {&ReplaceDialog::staticMetaObject, u"field-guide.md#3-replace-a-board"_s},
        {&ProfileDialog::staticMetaObject, u"workspaces.md#profiles"_s},
        {&SaveProfileDialog::staticMetaObject, u"workspaces.md#profiles"_s},
        {&RecordDialog::staticMetaObject, u"scope.md#recording"_s},
        {&ScalingDialog::staticMetaObject, u"signals.md#scaling"_s},
        {&ImportDialog::staticMetaObject, u"files.md#tables-from-spreadsheets"_s},
        {&MapDialog::staticMetaObject, u"files.md#modbus-map"_s},
        {&OverviewPage::staticMetaObject, u"signals.md#overview-and-sidebar"_s},
        {&SignalsPage::staticMetaObject, u"signals.md#the-signals-page"_s},
        {&ScopePage::staticMetaObject, u"scope.md"_s},
        {&ScopeView::staticMetaObject, u"scope.md"_s},
        {&PlanCheckout::staticMetaObject, u"checkout.md#plans"_s},
        {&CheckoutPage::staticMetaObject, u"checkout.md"_s},
        {&NetworkPage::staticMetaObject, u"field-guide.md"_s},
        {&StartPage::staticMetaObject, u"first-steps.md"_s},
        {&I2cPanel::staticMetaObject, u"chips.md"_s},
        {&MemoryPanel::staticMetaObject, u"window.md#memory"_s},
        {&IoPanel::staticMetaObject, u"window.md#panels"_s},
    };
    for (const auto &[type, page] : topics) {
        if (shownIn(window, *type) != nullptr)
            return u"docs/"_s + page;
    }
    if (const auto *page = qobject_cast<const BoardPage *>(shownIn(window, BoardPage::staticMetaObject)))
        return u"docs/boards/%1.md"_s.arg(page->device().address().type->scheme);
    const QWidget *owner = window.parentWidget();
    return owner != nullptr ? manualPageFor(*owner->window()) : u"docs/window.md"_s;
}

} // namespace pinbench
