#include "widgets/registers/raw_panel.h"

#include "protocols/base/bytes.h"
#include "protocols/base/text.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/transcript.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace pinbench {

RawPanel::RawPanel(BoardControl &control, QWidget *parent)
    : LiveWidget(control, parent), m_payload(new HistoryLine(tr("Payload"))),
      m_send(new QPushButton(tr("Send"))),
      m_transcript(new Transcript(tr("Requests and answers"),
                                  tr("What you send, and what the board answers, appears here.")))
{
    const RawRequests &raw = *device().driver().rawRequests();
    m_payload->setPlaceholderText(tr("For example: %1").arg(raw.rawExample()));
    auto *row = new QHBoxLayout;
    row->addWidget(m_payload, 1);
    row->addWidget(m_send);
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(wrappedLabel(raw.rawHelp()));
    layout->addWidget(hintLabel(tr(
        "Type hexadecimal bytes, and ASCII in double quotes. The request is sent once, as typed: Pinbench does not check what it does.")));
    layout->addLayout(row);
    layout->addWidget(m_transcript, 1);
    connect(m_send, &QPushButton::clicked, this, &RawPanel::send);
    connect(m_payload, &QLineEdit::returnPressed, m_send, &QPushButton::click);
}

void RawPanel::refresh()
{
    m_payload->setEnabled(!device().isLocked());
    m_send->setEnabled(device().accepts(Effect::Write));
}

void RawPanel::send()
{
    using Exchange = RawRequests::Transcript;
    const Result<QByteArray> payload = parseHexBytes(m_payload->text());
    if (!payload) {
        control().reportFailure(tr("The raw request"), payload.error());
        return;
    }
    m_payload->accept();
    Task<Exchange> task = device().run<Exchange>(
        Effect::Write, [raw = device().driver().rawRequests(), payload] { return raw->sendRaw(*payload); });
    whenDone(std::move(task), this, [this, payload](const Result<Exchange> &transcript) {
        if (!transcript) {
            m_transcript->addLine(u"✕"_s, hexDump(*payload) + u"  "_s + transcript.error().message);
            control().reportFailure(tr("The raw request"), transcript.error());
            return;
        }
        m_transcript->addLine(u"→"_s, hexDump(transcript->sent));
        for (const QByteArray &reply : transcript->replies)
            m_transcript->addLine(u"←"_s, hexDump(reply));
        if (!transcript->remark.isEmpty())
            m_transcript->addLine(u" "_s, transcript->remark);
    });
}

} // namespace pinbench
