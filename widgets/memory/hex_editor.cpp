#include "widgets/memory/hex_editor.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/theme.h"
#include "widgets/memory/hex_view.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>

namespace pinbench {
namespace {

Result<QByteArray> somePattern(const QString &text)
{
    TRY_LET(bytes, parseHexBytes(text));
    if (bytes.isEmpty())
        return invalid(HexEditor::tr("Type hexadecimal bytes, or text in double quotes."));
    return bytes;
}

} // namespace

HexEditor::HexEditor(QWidget *parent)
    : QWidget(parent), m_view(new HexView), m_tools(new QWidget), m_selection(wrappedLabel())
{
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view, 1);
    layout->addWidget(m_tools);
    setFocusProxy(m_view);

    m_tools->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 24);
    auto *tools = new QVBoxLayout(m_tools);
    tools->setContentsMargins(4, 0, 0, 0);
    auto *history = new QHBoxLayout;
    history->addWidget(m_undo = new QPushButton(tr("Undo")));
    history->addWidget(m_redo = new QPushButton(tr("Redo")));
    tools->addLayout(history);
    addTool(*tools, tr("Go to address"), u"0100"_s, Qt::CTRL | Qt::Key_G, &HexEditor::goTo);
    const QLineEdit *pattern =
        addTool(*tools, tr("Find"), tr("5a a5, or \"text\""), QKeySequence::Find, &HexEditor::find);
    addTool(*tools, tr("Fill selection"), u"ff"_s, Qt::CTRL | Qt::Key_E, &HexEditor::fill);
    tools->addSpacing(6);
    tools->addWidget(m_selection);
    tools->addStretch();
    tools->addWidget(
        hintLabel(tr("Underlined: not written yet\nBoxed: differs\nShaded: read-only\n··: not read")));
    m_view->setToolTip(plainToolTip(
        tr("Type over a byte to change it. F6 moves between hex and text, and F3 finds the next.")));

    connect(m_undo, &QAbstractButton::clicked, this, [this] { m_document->history().undo(); });
    connect(m_redo, &QAbstractButton::clicked, this, [this] { m_document->history().redo(); });
    addShortcut(Qt::Key_F3, [this, pattern] { use(&HexEditor::find, pattern->text()); });
    connect(m_view, &HexView::refused, this, &HexEditor::refused);
    connect(m_view, &HexView::selectionChanged, this, &HexEditor::refresh);
}

QAbstractButton *HexEditor::buttonFor(const QKeyEvent &key) const
{
    if (key.matches(QKeySequence::Undo))
        return m_undo;
    const bool redoes = key.keyCombination() == (Qt::CTRL | Qt::Key_Y) ||
                        key.keyCombination() == (Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
    return redoes ? m_redo : nullptr;
}

bool HexEditor::event(QEvent *event)
{
    // While the keyboard is in here, these keys are about the bytes, and must not reach the window's Edit
    // menu.
    const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    QAbstractButton *button = isKey ? buttonFor(*static_cast<QKeyEvent *>(event)) : nullptr;
    if (button == nullptr)
        return QWidget::event(event);
    if (event->type() == QEvent::KeyPress)
        button->click();
    event->accept();
    return true;
}

void HexEditor::addShortcut(const QKeySequence &keys, const std::function<void()> &run)
{
    auto *shortcut = new QShortcut(keys, this);
    shortcut->setContext(Qt::WidgetWithChildrenShortcut);
    connect(shortcut, &QShortcut::activated, this, run);
}

QLineEdit *HexEditor::addTool(QBoxLayout &layout, const QString &name, const QString &example,
                              const QKeySequence &keys, Tool tool)
{
    auto *field = new QLineEdit;
    field->setAccessibleName(name);
    field->setFont(fixedFont());
    field->setPlaceholderText(example);
    layout.addWidget(plainLabel(tr("%1 (%2)").arg(name, keys.toString(QKeySequence::NativeText))));
    layout.addWidget(field);
    connect(field, &QLineEdit::returnPressed, this, [this, field, tool] { use(tool, field->text()); });
    addShortcut(keys, [field] {
        field->setFocus();
        field->selectAll();
    });
    return field;
}

void HexEditor::use(Tool tool, const QString &text)
{
    if (!m_document)
        return;
    if (const Result<void> result = (this->*tool)(text))
        m_view->setFocus();
    else
        emit refused(result.error());
}

void HexEditor::setDocument(HexDocument *document, const QString &placeholder)
{
    if (m_document)
        m_document->history().disconnect(this);
    m_document = document;
    if (document != nullptr)
        connect(&document->history(), &QUndoStack::indexChanged, this, &HexEditor::refresh);
    m_view->setDocument(document, placeholder);
    refresh();
}

void HexEditor::showAddress(qint64 address)
{
    m_view->select({address, address + 1});
}

Result<void> HexEditor::goTo(const QString &text)
{
    TRY_LET(address, parseHexNumber(text, 5));
    if (address >= static_cast<quint64>(m_document->layout().size))
        return invalid(
            tr("%1 lies outside %2.").arg(hexNumber(address, 4), m_document->layout().whole().toString()));
    showAddress(static_cast<qint64>(address));
    return {};
}

Result<void> HexEditor::find(const QString &text)
{
    TRY_LET(bytes, somePattern(text));
    const std::optional<qint64> address = m_document->find(bytes, m_view->selection().first);
    if (!address)
        return invalid(tr("%1 does not occur in what has been read.").arg(hexDump(bytes)));
    m_view->select({*address, *address + bytes.size()});
    return {};
}

Result<void> HexEditor::fill(const QString &text)
{
    TRY_LET(bytes, somePattern(text));
    const AddressRange range = m_view->selection();
    return m_document->edit(
        {range.first, bytes.repeated(range.size() / bytes.size() + 1).first(range.size())});
}

void HexEditor::refresh()
{
    m_tools->setEnabled(m_document != nullptr);
    m_undo->setEnabled(m_document && m_document->history().canUndo());
    m_redo->setEnabled(m_document && m_document->history().canRedo());
    const AddressRange range = m_view->selection();
    m_selection->setText(!m_document         ? QString()
                         : range.size() == 1 ? tr("At %1").arg(range.toString())
                                             : tr("%1: %2 bytes").arg(range.toString()).arg(range.size()));
}

} // namespace pinbench
