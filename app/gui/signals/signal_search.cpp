#include "app/gui/signals/signal_search.h"

#include "protocols/base/text.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QStringListModel>

namespace pinbench {

SignalSearch::SignalSearch(const SignalCatalog &catalog)
    : m_catalog(catalog), m_names(new QStringListModel(this)), m_completer(new QCompleter(m_names, this))
{
    m_completer->setWidget(this);
    m_completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_completer->setMaxVisibleItems(14);
    connect(this, &QLineEdit::textEdited, this, &SignalSearch::offer);
    connect(m_completer, qOverload<const QModelIndex &>(&QCompleter::activated), this,
            [this](const QModelIndex &index) { choose(index.row()); });
    connect(this, &QLineEdit::returnPressed, this, [this] {
        if (m_completer->popup()->isVisible())
            choose(std::max(0, m_completer->popup()->currentIndex().row()));
        else
            offer();
    });
}

void SignalSearch::offer()
{
    constexpr qsizetype mostOffered = 200;
    m_offered = m_catalog.search(text()).mid(0, mostOffered);
    QStringList names;
    for (const CatalogEntryPtr &entry : std::as_const(m_offered))
        names.append(dotted({entry->signal.caption(), entry->placeText()}));
    m_names->setStringList(names.isEmpty() ? QStringList(tr("No signal fits.")) : names);
    m_completer->complete();
}

void SignalSearch::choose(int row)
{
    const CatalogEntryPtr entry = std::exchange(m_offered, {}).value(row);
    m_completer->popup()->hide();
    if (!entry)
        return;
    clear();
    emit chosen(entry->ref());
}

} // namespace pinbench
