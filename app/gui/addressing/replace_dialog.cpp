#include "app/gui/addressing/replace_dialog.h"

#include "app/bench/live/bench.h"
#include "app/bench/record/checkout_sheet.h"
#include "app/gui/addressing/address_form.h"
#include "app/gui/addressing/address_help.h"
#include "app/gui/dialogs/open_dialog.h"
#include "app/gui/dialogs/parts.h"
#include "protocols/base/text.h"
#include "protocols/boards/registry.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/message_bar.h"

#include <QProgressBar>
#include <QPushButton>

namespace pinbench {

ReplaceDialog::ReplaceDialog(NetworkTools &network, Device &dead, QString adapter, QWidget *parent)
    : QDialog(parent), m_network(network), m_dead(dead), m_adapter(std::move(adapter)),
      m_finder(BoardTypes(dead.address().type, 1), network.linkOptions()), m_spare(new PickList(tr("Spare"))),
      m_scan(actionButton(tr("Scan again"), this, [this] { scan(); })), m_form(new AddressForm),
      m_summary(wrappedLabel()), m_bar(new MessageBar(MessageBar::Closing::ByOwner)),
      m_help(new AddressHelp(network)), m_busy(new QProgressBar)
{
    setWindowTitle(tr("Replace %1").arg(dead.displayName()));
    m_spare->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_spare->setPlaceholderText(tr("Choose the spare"));
    m_summary->setObjectName(u"summary"_s);
    m_busy->setRange(0, 0);
    auto *top = new QHBoxLayout;
    top->addWidget(formLabel(tr("Spare")));
    top->addWidget(m_spare, 1);
    top->addWidget(m_scan);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(top);
    for (QWidget *widget : std::initializer_list<QWidget *>{m_form, m_summary, m_bar, m_help, m_busy})
        layout->addWidget(widget);
    layout->addStretch();
    QDialogButtonBox *buttons = addButtonBox(*layout);
    m_replace = buttons->addButton(tr("Replace"), QDialogButtonBox::ActionRole);
    m_replace->setAutoDefault(false);
    m_close = buttons->addButton(QDialogButtonBox::Close);
    m_close->setAutoDefault(false);
    resize(fontMetrics().horizontalAdvance(u'0') * 90, fontMetrics().height() * 32);

    connect(m_spare, &QComboBox::currentIndexChanged, this, &ReplaceDialog::showSpare);
    connect(m_form, &AddressForm::edited, this, &ReplaceDialog::validate);
    connect(m_help, &AddressHelp::addressGiven, this, &ReplaceDialog::scan);
    connect(m_replace, &QPushButton::clicked, this, &ReplaceDialog::replace);
    connect(m_close, &QPushButton::clicked, this, &ReplaceDialog::reject);
    const auto inform = [this](const QString &step) { m_bar->showMessage(Tone::Info, step); };
    connect(&m_finder, &Finder::waiting, this, inform);
    connect(&network.addressing(), &Addressing::progressed, this, inform);
    connect(&network.addressing(), &Addressing::waiting, this, inform);
    scan();
}

void ReplaceDialog::scan()
{
    m_spares.clear();
    m_spare->clear();
    showSpare();
    const BoardAddress &old = m_dead.address();
    const Result<ScanTargets> targets =
        ScanTargets::on(m_adapter.isEmpty() ? QStringList() : QStringList(m_adapter));
    if (!targets)
        return listSpares(Failure(targets.error()));
    m_targets = *targets;
    m_targets.factory = true;
    setBusy(true);
    m_bar->showMessage(
        Tone::Info,
        tr("Looking for a %1 on %2, also at its factory address…").arg(old.type->name, m_targets.label()));
    // The spare may have the address already, or have been found by a probe.
    QList<QHostAddress> probed{settingsToInherit(m_dead).network.ip};
    for (const FoundBoard &board : m_network.found()) {
        if (board.type == old.type && board.heard == Heard::ByConnection)
            probed.append(board.ip());
    }
    probed.removeAll(QHostAddress());
    whenDone(m_finder.find(m_targets, probed), &m_alive,
             [this](const Result<void> &scanned) { listSpares(scanned); });
}

void ReplaceDialog::listSpares(const Result<void> &scanned)
{
    setBusy(false);
    m_spares = sparesFor(m_network.bench(), m_dead, m_finder.boards());
    for (const FoundBoard &board : std::as_const(m_spares))
        m_spare->addItem(
            dotted(QStringList{board.title(), board.ip().toString(), board.identity.macOrSerial()} +
                   remarksOn(board, m_finder.boards())));
    // A board that is in service elsewhere must not be taken by a hasty click.
    const auto looksNew = [this](const FoundBoard &board) {
        return !board.hasAddress() || board.ip() == board.type->factory.ip ||
               board.ip() == m_dead.address().ip();
    };
    if (std::ranges::count_if(m_spares, looksNew) == 1)
        return m_spare->setCurrentIndex(
            static_cast<int>(std::ranges::find_if(m_spares, looksNew) - m_spares.begin()));
    validate();
    const std::optional<KnownBoard> &known = m_dead.known();
    const auto itself = std::ranges::find_if(m_finder.boards(), [&](const FoundBoard &board) {
        return known && known->identity.isSame(board.identity) == true;
    });
    if (!scanned) {
        m_bar->showMessage(Tone::Bad, scanned.error().text());
    } else if (itself != m_finder.boards().end()) {
        m_bar->showMessage(Tone::Warning,
                           tr("%1 itself answers, at %2. Close this, and choose Find my board.")
                               .arg(m_dead.displayName(), itself->ip().toString()));
    } else if (m_spares.isEmpty()) {
        m_bar->showMessage(Tone::Warning, (QStringList(tr("No spare answered. Plug it in, and scan again.")) +
                                           m_finder.obstacleTexts())
                                              .join(u'\n'));
        const BoardType *type = m_dead.address().type;
        m_help->offerFor(
            {{{.type = type, .settings = {type->factory}, .adapter = m_adapter}, type->factory}});
    }
}

void ReplaceDialog::showSpare()
{
    const bool chosen = m_spare->currentIndex() >= 0;
    m_form->setVisible(chosen);
    m_summary->setText(chosen ? summary() : QString());
    if (chosen) {
        const FoundBoard &spare = m_spares.at(m_spare->currentIndex());
        m_form->showPresent(spare.type->addressing, spare.settings);
        m_form->propose(settingsToInherit(m_dead));
    }
    validate();
}

QString ReplaceDialog::summary() const
{
    const WorkspaceBoard old = m_network.bench().entry(m_dead).stored();
    QStringList lines{tr("It takes the place of %1, with %n signal(s), and the history notes that.", nullptr,
                         static_cast<int>(m_network.bench().entry(m_dead).ownSignals().size()))
                          .arg(m_dead.displayName())};
    lines.append(old.given ? tr("It gets the profile “%1”, which can switch outputs.").arg(old.given->name)
                           : tr("No profile is kept for it, so the spare keeps its own settings."));
    const auto tried = std::ranges::count_if(
        CheckoutSheet::of(m_network.bench().workspace()).lines,
        [&old](const SheetLine &line) { return line.place.boardKey == old.key && !line.isOpen(); });
    if (tried > 0)
        lines.append(tr("%n signal(s) must be checked out again.", nullptr, static_cast<int>(tried)));
    if (!old.known || old.known->network.network.mask.isNull())
        lines.append(tr("The old board never told its mask or gateway. Check those above."));
    const QString model = m_spares.at(m_spare->currentIndex()).identity.model;
    if (old.known && !old.known->identity.model.startsWith(model))
        lines.append(
            tr("The spare is a %1, and the old board was a %2.").arg(model, old.known->identity.model));
    return u"•  "_s + lines.join(u"\n•  "_s);
}

Result<Assignment> ReplaceDialog::assignment() const
{
    if (m_spare->currentIndex() < 0)
        return invalid(tr("Choose the spare. Check its MAC against its label."));
    const FoundBoard &spare = m_spares.at(m_spare->currentIndex());
    Assignment wanted = assignmentFor(spare);
    TRY_LET(settings, m_form->settings());
    wanted.settings = settings;
    TRY(checkAssignments({wanted}));
    TRY(checkAgainstType(wanted, *spare.type));
    return wanted;
}

void ReplaceDialog::validate()
{
    const Result<Assignment> wanted = assignment();
    m_replace->setEnabled(wanted.has_value());
    if (!wanted) {
        m_help->offerFor({});
        return m_bar->showMessage(m_spare->currentIndex() < 0 ? Tone::Info : Tone::Bad,
                                  wanted.error().text());
    }
    const FoundBoard &spare = m_spares.at(m_spare->currentIndex());
    m_help->offerFor({{spare, wanted->settings.network}});
    m_bar->showMessage(Tone::Warning,
                       addressWarnings(wanted->settings, *spare.type, spare.adapter).join(u'\n'));
}

void ReplaceDialog::replace()
{
    m_progress = std::make_shared<Progress>();
    connect(m_progress.get(), &Progress::advanced, this,
            [this](const QString &step) { m_bar->showMessage(Tone::Info, step); });
    setBusy(true);
    whenDone(replaceBoard(m_network, &m_dead, assignment().value(), m_targets, m_progress), this,
             [this](const Result<ReplacementOutcome> &outcome) { finish(outcome); });
}

void ReplaceDialog::finish(const Result<ReplacementOutcome> &outcome)
{
    m_progress.reset();
    setBusy(false);
    if (!outcome) {
        m_replace->setEnabled(true);
        return m_bar->showMessage(Tone::Bad, outcome.error().text());
    }
    for (QWidget *widget : std::initializer_list<QWidget *>{m_spare, m_scan, m_form})
        widget->setEnabled(false);
    m_replace->hide();
    m_summary->hide();
    m_close->setFocus();
    m_bar->showMessage(
        outcome->open.isEmpty() ? Tone::Good : Tone::Warning,
        (QStringList(tr("%1 has been replaced.").arg(m_dead.displayName())) + outcome->done + outcome->open)
            .join(u'\n'));
}

void ReplaceDialog::setBusy(bool busy)
{
    for (QWidget *widget : std::initializer_list<QWidget *>{m_spare, m_scan, m_form, m_help})
        widget->setEnabled(!busy);
    m_replace->setEnabled(false);
    m_busy->setVisible(busy);
    m_close->setText(m_progress ? tr("Stop") : tr("Close"));
}

void ReplaceDialog::reject()
{
    if (!m_progress)
        return QDialog::reject();
    m_progress->cancel();
    m_network.addressing().cancel();
}

} // namespace pinbench
