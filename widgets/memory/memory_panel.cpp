#include "widgets/memory/memory_panel.h"

#include "protocols/base/text.h"
#include "protocols/i2c/i2c_syntax.h"
#include "protocols/memory/image/image_file.h"
#include "widgets/controls/fields.h"
#include "widgets/controls/files.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/progress_row.h"
#include "widgets/controls/value_editor.h"
#include "widgets/memory/hex_editor.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace pinbench {

MemoryPanel::MemoryPanel(BoardControl &control, HexDocuments &documents, QWidget *parent)
    : LiveWidget(control, parent), m_documents(documents), m_source(new PickList(tr("Memory"))),
      m_chipAddressLabel(plainLabel(tr("at I2C address"))), m_chipAddress(new QLineEdit(u"0x50"_s)),
      m_editor(new HexEditor), m_progress(new ProgressRow), m_status(plainLabel())
{
    m_status->setObjectName(u"status"_s);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(makeSourceRow());
    layout->addLayout(makeButtonRow());
    layout->addWidget(m_editor, 1);
    layout->addWidget(m_progress);

    m_countSoon.setSingleShot(true);
    m_countSoon.setInterval(50ms);
    connect(&m_countSoon, &QTimer::timeout, this, &MemoryPanel::countChanges);
    connect(m_editor, &HexEditor::refused, this,
            [this](const Error &error) { emit this->control().noticed(Tone::Warning, error.text()); });
    connect(&device(), &Device::stateChanged, this, [this] { m_readWhenShown = true; });
    chooseMemory();
}

QBoxLayout *MemoryPanel::makeSourceRow()
{
    // No chip is chosen beforehand: the wrong one may be written to by merely reading it.
    m_source->setPlaceholderText(tr("Choose the chip"));
    const auto sizeText = [](qint64 size) {
        return size < 1024 ? tr("%1 bytes").arg(size) : tr("%1 KiB").arg(size / 1024);
    };
    if (const Memory *own = device().driver().memory()) {
        m_sources.append(std::nullopt);
        m_source->addItem(tr("On the board, %1").arg(sizeText(own->memoryLayout().size)));
        m_source->setCurrentIndex(0);
    }
    for (const EepromChip &chip :
         device().driver().i2c() != nullptr ? EepromChip::all() : std::span<const EepromChip>()) {
        m_sources.append(chip);
        m_source->addItem(tr("%1 chip, %2").arg(QLatin1StringView(chip.name), sizeText(chip.size)));
    }
    m_chipAddress->setAccessibleName(tr("Chip address"));
    m_chipAddress->setFont(fixedFont());
    m_chipAddress->setFixedWidth(60);
    connect(m_source, &QComboBox::activated, this, &MemoryPanel::chooseMemory);
    connect(m_chipAddress, &QLineEdit::textEdited, this, &MemoryPanel::chooseMemory);

    auto *row = new QHBoxLayout;
    row->addWidget(m_source);
    row->addWidget(m_chipAddressLabel);
    row->addWidget(m_chipAddress);
    row->addSpacing(16);
    m_ownSettings = settingsRow(control(), device().description().settingsOf(Topic::Memory, {}));
    row->addWidget(m_ownSettings);
    row->addStretch();
    row->addWidget(m_status);
    return row;
}

QBoxLayout *MemoryPanel::makeButtonRow()
{
    auto *row = new QHBoxLayout;
    const auto add = [this, row](const QString &text, const std::function<void()> &run) {
        auto *button = new QPushButton(text);
        connect(button, &QPushButton::clicked, this, run);
        row->addWidget(button);
        return button;
    };
    m_read = add(tr("Read"), [this] { read(); });
    m_write = add(tr("Write changes"), [this] { write(); });
    m_verify = add(tr("Verify"), [this] { verify(); });
    m_revert = add(tr("Revert changes"), [this] { m_document->revert(); });
    row->addStretch();
    m_fileButtons = {
        add(tr("Import…"),
            [this] {
                askFileToOpen(this, tr("Import"), imageFileFilter(),
                              std::bind_front(&MemoryPanel::importFile, this));
            }),
        add(tr("Export…"),
            [this] {
                askFileToSave(this, tr("Export"), imageFileFilter(), u"memory.hex"_s,
                              std::bind_front(&MemoryPanel::exportFile, this));
            }),
        add(tr("Compare with file…"),
            [this] {
                askFileToOpen(this, tr("Compare"), imageFileFilter(),
                              std::bind_front(&MemoryPanel::compareWithFile, this));
            }),
    };
    return row;
}

void MemoryPanel::chooseMemory()
{
    const int index = m_source->currentIndex();
    const std::optional<EepromChip> chip = m_sources.value(index);
    m_chipAddressLabel->setVisible(chip.has_value());
    m_chipAddress->setVisible(chip.has_value());
    m_ownSettings->setVisible(!chip);
    const auto chosen = [&]() -> Result<MemoryPtr> {
        if (index < 0)
            return invalid(tr(
                "Choose the chip that is on the bus. Pinbench does not probe for it, because some chips take a part of the wrong kind of address for data."));
        if (!chip)
            return memoryOf(device(), std::nullopt);
        TRY_LET(address, parseHexI2cAddress(m_chipAddress->text()));
        TRY_LET(choice, EepromChoice::at(*chip, address));
        return memoryOf(device(), choice);
    };
    const Result<MemoryPtr> memory = chosen();
    if (m_document != nullptr)
        m_document->disconnect(this);
    m_memory = memory.value_or(nullptr);
    m_document = memory ? &m_documents.of(m_memory->memoryLayout()) : nullptr;
    m_editor->setDocument(m_document, memory ? QString() : memory.error().text());
    if (m_document != nullptr) {
        connect(m_document, &HexDocument::changed, this, [this] {
            if (!m_countSoon.isActive())
                m_countSoon.start();
        });
    }
    countChanges();
}

void MemoryPanel::countChanges()
{
    const qint64 changedBytes = m_document != nullptr ? m_document->changes().byteCount() : 0;
    m_hasEdits = m_document != nullptr && !m_document->edits().isEmpty();
    const bool stale = m_document != nullptr && m_document->hasStaleBytes();
    m_status->setText(
        dotted({stale ? tr("Bytes in italics are from before the connection ended") : QString(),
                changedBytes > 0 ? tr("● %n byte(s) not written yet", nullptr, static_cast<int>(changedBytes))
                : m_hasEdits     ? tr("The edits equal what was last read")
                                 : QString()}));
    refresh();
}

void MemoryPanel::refresh()
{
    const bool idle = m_document != nullptr && !m_progress->isBusy();
    const bool onI2c = m_document != nullptr && m_document->layout().onI2c;
    const bool readable = idle && device().accepts(onI2c ? Effect::Write : Effect::Read);
    m_read->setEnabled(readable);
    m_verify->setEnabled(readable);
    m_write->setEnabled(idle && m_hasEdits && device().accepts(Effect::Write));
    m_revert->setEnabled(idle && m_hasEdits);
    for (QPushButton *button : std::as_const(m_fileButtons))
        button->setEnabled(idle);
    m_source->setEnabled(!m_progress->isBusy());
    m_chipAddress->setEnabled(!m_progress->isBusy());
    if (isVisible() && readable && !onI2c && std::exchange(m_readWhenShown, false))
        read();
}

void MemoryPanel::runJob(const QString &what, const Job &job,
                         const std::function<void(const MemoryImage &)> &then)
{
    const QString warning = m_document->layout().onI2c ? device().driver().i2c()->busWarning() : QString();
    control().confirm(tr("Use the I2C bus"), warning, [this, what, job, then] {
        const ProgressPtr progress = m_progress->begin(what);
        connect(progress.get(), &Progress::learned, m_document, &HexDocument::learn);
        m_document->setMarks({});
        whenDone(job(progress), this, [this, what, then](const Result<MemoryImage> &result) {
            m_progress->end();
            countChanges();
            if (result)
                then(*result);
            else
                control().reportFailure(what, result.error());
        });
        refresh();
    });
}

void MemoryPanel::read()
{
    runJob(
        tr("Reading the memory (%1)").arg(m_document->layout().name),
        [this](const ProgressPtr &progress) {
            return readMemory(device(), m_memory, {m_document->layout().whole()}, progress);
        },
        [this](const MemoryImage &dump) {
            if (const QString warning = mirrorWarning(m_document->layout(), dump); !warning.isEmpty())
                emit control().noticed(Tone::Warning, warning);
        });
}

void MemoryPanel::write()
{
    const MemoryImage edits = m_document->edits();
    runJob(
        tr("Writing the memory (%1)").arg(m_document->layout().name),
        [this, edits](const ProgressPtr &progress) {
            return writeMemory(device(), m_memory, edits, progress);
        },
        [this, edits](const MemoryImage &written) {
            m_document->markWritten(edits);
            countChanges();
            emit control().noticed(Tone::Good, written.isEmpty()
                                                   ? tr("The memory held these bytes already.")
                                                   : tr("Written and verified: %1.").arg(edits.rangesText()));
        });
}

void MemoryPanel::verify()
{
    const MemoryImage shown = m_document->contents(m_document->layout().whole());
    if (shown.isEmpty()) {
        emit control().noticed(Tone::Info,
                               tr("There is nothing to verify yet. Read the memory, or import a file."));
        return;
    }
    runJob(
        tr("Verifying the memory (%1)").arg(m_document->layout().name),
        [this, shown](const ProgressPtr &progress) {
            return verifyMemory(device(), m_memory, shown, progress);
        },
        [this](const MemoryImage &different) {
            showDifferences(different, tr("The memory holds what the editor shows."),
                            tr("The memory differs from what the editor showed at %1."));
        });
}

void MemoryPanel::showDifferences(const MemoryImage &different, const QString &same, const QString &differs)
{
    m_document->setMarks(different);
    if (!different.isEmpty())
        m_editor->showAddress(different.first());
    emit control().noticed(different.isEmpty() ? Tone::Good : Tone::Warning,
                           different.isEmpty() ? same : differs.arg(different.rangesText()));
}

void MemoryPanel::importFile(const QString &path)
{
    const MemoryLayout &layout = m_document->layout();
    const Result<ImageFile> file = readImageFor(path, {layout.size, layout.firstWritable, true});
    if (const Result<void> edited =
            file.and_then([this](const ImageFile &read) { return m_document->edit(read.image); });
        !edited)
        return control().reportFailure(tr("The import"), edited.error());
    m_editor->showAddress(file->image.first());
    const QString done =
        tr("Imported %1 into the editor. Nothing is written until you press “Write changes”.")
            .arg(file->image.rangesText());
    emit control().noticed(file->notices.isEmpty() ? Tone::Info : Tone::Warning,
                           (file->notices + QStringList(done)).join(u'\n'));
}

void MemoryPanel::exportFile(const QString &path)
{
    // Without the read-only part, so that the file can be imported again.
    const AddressRange range = m_document->layout().writable();
    const MemoryImage image = m_document->contents(range);
    const Result<void> saved =
        image.byteCount() == range.size() ? writeImage(path, image) : invalid(tr("Read the memory first."));
    if (saved)
        emit control().noticed(Tone::Good, tr("%1 was exported to %2.").arg(range.toString(), path));
    else
        control().reportFailure(tr("The export"), saved.error());
}

void MemoryPanel::compareWithFile(const QString &path)
{
    const MemoryLayout &layout = m_document->layout();
    const MemoryImage shown = m_document->contents(layout.whole());
    Result<ImageFile> file = readImageFor(path, {layout.size, layout.firstWritable, false});
    if (file && !file->image.without(shown).isEmpty())
        file = invalid(tr("Read the memory first."));
    if (file)
        showDifferences(
            file->image.differenceFrom(shown), tr("Every byte of the file is as the editor shows it."),
            tr("The file differs from the editor at %1. Its bytes stand under the editor’s, in red."));
    else
        control().reportFailure(tr("The comparison"), file.error());
}

} // namespace pinbench
