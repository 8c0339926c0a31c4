#include "app/gui/overview/overview_page.h"

#include "app/bench/workshop/workshop.h"
#include "app/gui/overview/board_card.h"
#include "app/gui/overview/concerns.h"
#include "protocols/base/text.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_area.h"

#include <QAbstractListModel>
#include <QBoxLayout>
#include <QCheckBox>
#include <QEvent>
#include <QLineEdit>
#include <QListView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace pinbench {

class BoardCards : public QAbstractListModel
{
public:
    BoardCards(Workshop &workshop, QObject *parent) : QAbstractListModel(parent), m_workshop(workshop) {}

    void setBoards(const QList<Device *> &boards)
    {
        if (boards == m_boards)
            return;
        beginResetModel();
        m_boards = boards;
        endResetModel();
    }
    [[nodiscard]] Device *boardAt(const QModelIndex &index) const { return m_boards.value(index.row()); }

    [[nodiscard]] int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_boards.size());
    }
    [[nodiscard]] QVariant data(const QModelIndex &index, int role) const override
    {
        if (!index.isValid() || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
            return {};
        const QString text = boardCardLines(m_workshop, *boardAt(index)).join(u'\n');
        return role == Qt::DisplayRole ? text : plainToolTip(text);
    }

private:
    Workshop &m_workshop;
    QList<Device *> m_boards;
};

namespace {

class BoardCardDelegate : public QStyledItemDelegate
{
public:
    BoardCardDelegate(Workshop &workshop, const BoardCards &cards, QListView &view)
        : QStyledItemDelegate(&view), m_workshop(workshop), m_cards(cards), m_view(view)
    {
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        painter->save();
        paintBoardCard(*painter, option.rect, option.palette, m_workshop, *m_cards.boardAt(index),
                       option.state.testAnyFlags(QStyle::State_HasFocus | QStyle::State_MouseOver));
        painter->restore();
    }
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem & /*option*/,
                                 const QModelIndex & /*index*/) const override
    {
        return m_view.gridSize();
    }

private:
    Workshop &m_workshop;
    const BoardCards &m_cards;
    const QListView &m_view;
};

} // namespace

OverviewPage::OverviewPage(Workshop &workshop)
    : m_workshop(workshop), m_cards(new BoardCards(workshop, this)), m_view(new QListView),
      m_summary(hintLabel()), m_onlyTroubled(new QCheckBox(tr("Only those that need attention")))
{
    m_summary->setObjectName(u"summary"_s);
    m_view->setAccessibleName(tr("Cards of the boards"));
    m_view->setModel(m_cards);
    m_view->setItemDelegate(new BoardCardDelegate(workshop, *m_cards, *m_view));
    m_view->setViewMode(QListView::IconMode);
    m_view->setMovement(QListView::Static);
    m_view->setResizeMode(QListView::Adjust);
    m_view->setUniformItemSizes(true);
    m_view->setSelectionMode(QAbstractItemView::NoSelection);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_view->viewport()->setAutoFillBackground(false);
    m_view->viewport()->setAttribute(Qt::WA_Hover);
    m_view->installEventFilter(this);

    auto *top = new QHBoxLayout;
    top->addWidget(headingLabel(tr("Overview"), 1.45));
    top->addSpacing(8);
    top->addWidget(m_summary, 1);
    top->addWidget(m_onlyTroubled);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addLayout(makeProjectRow());
    layout->addSpacing(2);
    layout->addWidget(m_view, 1);
    layout->addWidget(new MessageArea(*this));

    for (const auto signal : {&QListView::clicked, &QListView::activated})
        connect(m_view, signal, this,
                [this](const QModelIndex &index) { emit boardChosen(m_cards->boardAt(index)); });
    connect(m_onlyTroubled, &QCheckBox::toggled, this, &OverviewPage::refresh);
    connect(&workshop.bench(), &Bench::removing, this, [this] { m_cards->setBoards({}); });
    connect(&workshop.document(), &Document::opened, this, &OverviewPage::refresh);
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &OverviewPage::refresh);
    timer->start(300ms);
}

QLayout *OverviewPage::makeProjectRow()
{
    auto *row = new QHBoxLayout;
    for (const auto &[name, member] :
         {std::pair(tr("Project"), &Project::name), std::pair(tr("Customer"), &Project::customer),
          std::pair(tr("Cabinet"), &Project::cabinet)}) {
        auto *field = new QLineEdit;
        field->setAccessibleName(name);
        field->setPlaceholderText(tr("For the report"));
        row->addWidget(plainLabel(name));
        row->addWidget(field, 1);
        row->addSpacing(8);
        Document &document = m_workshop.document();
        connect(
            field, &QLineEdit::textEdited, this, [this, name = name, member = member](const QString &text) {
                const auto type = [member, text](Workspace &workspace) {
                    workspace.project.*member = text.trimmed();
                    return Result<void>();
                };
                std::ignore =
                    m_workshop.document().edit(tr("Edit %1").arg(name), type, Document::Merge::WithSameName);
            });
        const auto show = [&document, field, member = member](const DocumentChange &change) {
            if (const QString &text = document.workspace().project.*member;
                change.project && field->text().trimmed() != text)
                field->setText(text);
        };
        connect(&document, &Document::changed, field, show);
        show({.project = true});
    }
    return row;
}

void OverviewPage::showEvent(QShowEvent * /*event*/)
{
    refresh();
}

bool OverviewPage::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Resize) {
        const QSize least = boardCardSize(fontMetrics());
        const int room = m_view->width() - style()->pixelMetric(QStyle::PM_ScrollBarExtent) - 2;
        m_view->setGridSize({room / std::max(1, room / least.width()), least.height()});
    }
    return false;
}

void OverviewPage::refresh()
{
    if (!isVisible())
        return;

    QList<Device *> troubled;
    const Workspace &workspace = m_workshop.workspace();
    const qsizetype awaited = workspace.boards.size() - m_workshop.bench().boards().size();
    for (Device *device : m_workshop.bench().boards()) {

        if (std::ranges::any_of(concernsOf(m_workshop, *device), &Concern::needsAttention))
            troubled.append(device);
    }
    m_summary->setText(dotted(
        {tr("Connected: %1 of %2")
             .arg(std::ranges::count_if(m_workshop.bench().boards(), &Device::isOnline))
             .arg(m_workshop.bench().boards().size()),
         tr("%n signal(s)", nullptr, static_cast<int>(workspace.signalSet.all().size())),
         awaited > 0 ? tr("Without an address: %1").arg(awaited) : QString(),
         troubled.isEmpty() ? tr("Nothing needs attention")
                            : tr("%n board(s) need attention", nullptr, static_cast<int>(troubled.size()))}));
    m_cards->setBoards(m_onlyTroubled->isChecked() ? troubled : m_workshop.bench().boards());
    m_view->viewport()->update();
}

} // namespace pinbench
