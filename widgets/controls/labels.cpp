#include "widgets/controls/labels.h"
#include "protocols/base/text.h"
#include "widgets/controls/theme.h"

#include <QApplication>

namespace pinbench {

namespace {

class HintLabel : public QLabel
{
public:
    HintLabel() { setForegroundRole(QPalette::WindowText); }

protected:
    void paintEvent(QPaintEvent *event) override
    {
        // From the application's palette each time, so that it follows a change of theme.
        const QColor muted = toneColor(Tone::Muted, QApplication::palette());
        if (QPalette own = palette(); own.color(QPalette::WindowText) != muted) {
            own.setColor(QPalette::WindowText, muted);
            setPalette(own);
        }
        QLabel::paintEvent(event);
    }
};

QLabel *asPlain(QLabel *label, const QString &text, bool wrapped)
{
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(wrapped);
    label->setText(text);
    return label;
}

} // namespace

QLabel *plainLabel(const QString &text)
{
    return asPlain(new QLabel, text, false);
}

QLabel *wrappedLabel(const QString &text)
{
    return asPlain(new QLabel, text, true);
}

QLabel *hintLabel(const QString &text)
{
    return asPlain(new HintLabel, text, true);
}

QLabel *formLabel(const QString &text)
{
    QLabel *label = plainLabel(text);
    label->setMinimumWidth(label->fontMetrics().horizontalAdvance(u'0') * 18);
    return label;
}

QLabel *headingLabel(const QString &text, double scale)
{
    QLabel *label = plainLabel(text);
    label->setFont(scaledFont(label->font(), scale, true));
    return label;
}

QString plainToolTip(const QString &text)
{
    return text.isEmpty() ? QString()
                          : u"<p style='white-space:pre-wrap'>"_s + text.toHtmlEscaped() + u"</p>"_s;
}

} // namespace pinbench
