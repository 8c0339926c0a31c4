#include "widgets/controls/scrolling.h"

#include <QBoxLayout>
#include <QScreen>

namespace pinbench {

namespace {

/// Asks for no more height than its content's minimum, where wrapped text would have it ask for more.
class TightLayout : public QVBoxLayout
{
public:
    using QVBoxLayout::QVBoxLayout;
    [[nodiscard]] bool hasHeightForWidth() const override { return false; }
};

} // namespace

QScrollArea *scrolled(QWidget *content)
{
    auto *area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(content);
    return area;
}

QScrollArea *scrolledWhenCramped(QWidget *content)
{
    auto *holder = new QWidget;
    auto *layout = new TightLayout(holder);
    layout->setContentsMargins({});
    layout->addWidget(content);
    return scrolled(holder);
}

void fitToScreen(QWidget &dialog)
{
    constexpr QSize frame(16, 40);
    const QWidget *owner = dialog.parentWidget() != nullptr ? dialog.parentWidget()->window() : nullptr;
    const QSize screen = (owner != nullptr ? owner : &dialog)->screen()->availableSize() - frame;
    const QSize wanted = dialog.testAttribute(Qt::WA_Resized) ? dialog.size() : dialog.sizeHint();
    dialog.resize(wanted.boundedTo(screen).boundedTo(owner != nullptr ? owner->size() : screen));
}

void scrollIntoView(QWidget &widget)
{
    for (QWidget *parent = widget.parentWidget(); parent != nullptr; parent = parent->parentWidget()) {
        if (auto *area = qobject_cast<QScrollArea *>(parent))
            area->ensureWidgetVisible(&widget, 0, 0);
    }
}

} // namespace pinbench
