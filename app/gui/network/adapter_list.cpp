#include "app/gui/network/adapter_list.h"

#include "app/bench/addressing/missing_subnets.h"
#include "app/bench/live/bench.h"
#include "app/gui/dialogs/parts.h"
#include "app/gui/network/target_picker.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "protocols/discovery/diagnosis.h"
#include "widgets/controls/card.h"
#include "widgets/controls/icons.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/questions.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pinbench {

AdapterList::AdapterList(NetworkTools &network, TargetPicker &targets)
    : m_network(network), m_targets(targets)
{
    setAccessibleName(tr("Adapters"));
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    // Queued, because each may come from a button that is about to be replaced.
    connect(&network, &NetworkTools::foundChanged, this, &AdapterList::refresh, Qt::QueuedConnection);
    connect(&network.temporaryAddresses(), &TemporaryAddresses::changed, this, &AdapterList::refresh,
            Qt::QueuedConnection);
    connect(&targets, &TargetPicker::picked, this, &AdapterList::refresh, Qt::QueuedConnection);
    // No system tells Qt when a cable is plugged in.
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &AdapterList::refresh);
    timer->start(1s);
}

void AdapterList::showEvent(QShowEvent *event)
{
    QScrollArea::showEvent(event);
    refresh();
}

QList<AdapterList::Row> AdapterList::readRows() const
{
    QList<Row> rows;
    const QList<Adapter> adapters = allAdapters();
    const bool anyLink = std::ranges::any_of(
        adapters, [](const Adapter &each) { return !each.loopback && !each.tunnel && each.hasLink(); });
    for (const Adapter &adapter : adapters) {
        if (adapter.loopback)
            continue;
        Row row{.adapter = adapter,
                .temporary = m_network.temporaryAddresses().on(adapter.name),
                .chosen = adapter.name == m_targets.adapter()};
        // An unused socket is no fault, once boards have been found elsewhere.
        if (adapter.hasLink() || row.chosen || !anyLink ||
            (adapter.state == AdapterState::NoLink && m_network.found().isEmpty()))
            row.obstacles = missingSubnetsOn(m_network.bench(), adapter) +
                            m_network.finder().obstaclesOn(adapter) +
                            diagnose(adapter, adapters, boardTypes());
        QStringList told;
        row.obstacles.removeIf([&](const Obstacle &each) {
            const bool repeated = told.contains(each.text);
            told.append(each.text);
            return repeated || (each.kind == Obstacle::Kind::Overlap && !m_targets.adapter().isEmpty());
        });
        rows.append(row);
    }
    std::ranges::stable_sort(rows, {}, [](const Row &row) { return !row.adapter.hasLink(); });
    return rows;
}

void AdapterList::refresh()
{
    if (!isVisible())
        return;
    const QList<Row> rows = readRows();
    if (std::exchange(m_rows, rows) == rows)
        return;
    auto *content = new QWidget;
    auto *column = new QVBoxLayout(content);
    column->setContentsMargins({});
    for (const Row &row : rows)
        column->addWidget(makeRow(row));
    if (rows.isEmpty())
        column->addWidget(wrappedLabel(tr("This computer has no network adapter. Plug one in.")));
    column->addStretch();
    setWidget(content);
    m_targets.pickLike(m_targets);
    m_network.finder().judgeSubnetsAgain();
}

QWidget *AdapterList::makeRow(const Row &row)
{
    const Adapter &adapter = row.adapter;
    auto *card = new Card(adapter.name);
    card->setObjectName(adapter.name);
    QStringList facts{adapter.stateText()};
    for (const NetworkConfig &network : adapter.networks)
        facts.append(row.temporary.contains(network) ? tr("%1 (temporary)").arg(network.toString())
                                                     : network.toString());
    facts.append(row.chosen ? tr("chosen") : QString());
    QLabel *state = plainLabel();
    const Tone tone = !row.obstacles.isEmpty() ? Tone::Warning : adapter.hasLink() ? Tone::Good : Tone::Muted;
    state->setPixmap(toneIcon(tone).pixmap({16, 16}, devicePixelRatio()));
    card->header()->insertWidget(0, state);
    card->header()->addWidget(wrappedLabel(dotted(facts)), 1);
    if (!row.temporary.isEmpty())
        card->header()->addWidget(
            actionButton(row.temporary.size() > 1 ? tr("Take them away") : tr("Take it away"), this,
                         [this, row] { takeAway(row); }));
    // One button serves all obstacles that a temporary address would remove.
    QList<NetworkConfig> subnets;
    bool offered = false;
    for (const Obstacle &obstacle : row.obstacles) {
        if (obstacle.kind == Obstacle::Kind::OtherSubnet && !subnets.contains(obstacle.subnet))
            subnets.append(obstacle.subnet);
    }
    const auto askForAddress = [this, name = adapter.name, subnets] { emit addressRequested(name, subnets); };
    for (const Obstacle &obstacle : row.obstacles) {
        using enum Obstacle::Kind;
        const bool wantsAddress =
            obstacle.kind == NoAddress || obstacle.kind == PathFilter || obstacle.kind == OtherSubnet;
        auto *line = new QHBoxLayout;
        line->addWidget(wrappedLabel(obstacle.text), 1);
        if (QWidget *mend =
                wantsAddress && !std::exchange(offered, true)
                    ? actionButton(tr("Give this computer a temporary address…"), this, askForAddress)
                    : makeMend(row, obstacle))
            line->addWidget(mend, 0, Qt::AlignTop);
        card->body()->addLayout(line);
    }
    if (adapter.hasLink() && !adapter.tunnel && !offered)
        card->header()->addWidget(actionButton(tr("Temporary address…"), this, askForAddress));
    return card;
}

QWidget *AdapterList::makeMend(const Row &row, const Obstacle &obstacle)
{
    const QString name = row.adapter.name;
    switch (obstacle.kind) {
    case Obstacle::Kind::Overlap:
        return actionButton(tr("Use only %1").arg(name), this, [this, name] {
            m_targets.pickAdapter(name);
            emit scanRequested();
        });
    case Obstacle::Kind::PortHeld:
        return actionButton(tr("Scan again"), this, [this] { emit scanRequested(); });
    case Obstacle::Kind::Firewall:
        return actionButton(tr("Probe this subnet"), this,
                            [this, subnet = obstacle.subnet] { emit probeRequested(subnet.toString()); });
    default:
        return nullptr;
    }
}

void AdapterList::takeAway(const Row &row)
{
    QStringList names;
    for (const Device *device : m_network.bench().boards()) {
        if (device->isOnline() && std::ranges::any_of(row.temporary, [device](const NetworkConfig &network) {
                return network.contains(device->peer());
            }))
            names.append(device->displayName());
    }
    const auto proceed = [this, name = row.adapter.name] { m_network.temporaryAddresses().takeAway(name); };
    if (names.isEmpty())
        return proceed();
    askToChoose(window(), tr("Take the temporary address away?"),
                tr("These boards go offline, with their outputs as they are: %1.").arg(firstFew(names, 5)),
                {{tr("Take it away"), proceed}});
}

} // namespace pinbench
