#include "widgets/controls/theme.h"

#include "protocols/link/text.h"

#include <QApplication>
#include <QBoxLayout>
#include <QFile>
#include <QFontDatabase>
#include <QIconEngine>
#include <QLabel>
#include <QPainter>
#include <QScrollArea>
#include <QSvgRenderer>
#include <QToolButton>

namespace pinbench {
namespace {

/// Asks for no more height than its content's minimum, where wrapped text would have it ask for more.
class TightLayout : public QVBoxLayout
{
public:
    using QVBoxLayout::QVBoxLayout;
    [[nodiscard]] bool hasHeightForWidth() const override { return false; }
};

class TintedIconEngine : public QIconEngine
{
public:
    TintedIconEngine(QByteArray svg, std::optional<Tone> tone) : m_svg(std::move(svg)), m_tone(tone) {}

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QPalette palette = QApplication::palette();
        QColor color =
            m_tone ? toneColor(*m_tone, palette) : palette.color(QPalette::Active, QPalette::WindowText);
        if (mode == QIcon::Disabled)
            color = palette.color(QPalette::Disabled, QPalette::WindowText);
        else if (mode == QIcon::Selected)
            color = palette.color(QPalette::HighlightedText);
        QSvgRenderer(QByteArray(m_svg).replace("currentColor", color.name().toLatin1()))
            .render(painter, rect);
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

    [[nodiscard]] QIconEngine *clone() const override { return new TintedIconEngine(m_svg, m_tone); }

private:
    QByteArray m_svg;
    std::optional<Tone> m_tone;
};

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

bool isDark(const QPalette &palette)
{
    return palette.color(QPalette::Window).lightness() < palette.color(QPalette::WindowText).lightness();
}

QColor blend(const QColor &from, const QColor &to, float amount)
{
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), amount),
                            std::lerp(from.greenF(), to.greenF(), amount),
                            std::lerp(from.blueF(), to.blueF(), amount));
}

QColor toneColor(Tone tone, const QPalette &palette)
{
    const bool dark = isDark(palette);
    switch (tone) {
    case Tone::Info:
        return QColor::fromHsl(208, 200, dark ? 170 : 100);
    case Tone::Good:
        return QColor::fromHsl(140, dark ? 130 : 190, dark ? 140 : 70);
    case Tone::Warning:
        return QColor::fromHsl(36, 240, dark ? 150 : 85);
    case Tone::Bad:
        return QColor::fromHsl(3, 190, dark ? 175 : 110);
    case Tone::Muted:
        break;
    }
    return blend(palette.color(QPalette::Active, QPalette::WindowText), palette.color(QPalette::Window),
                 0.38F);
}

QColor traceColor(qsizetype index, const QPalette &palette)
{
    constexpr std::array hues{210, 25, 135, 330, 265, 180, 50, 0};
    const auto count = std::ssize(hues);
    const int paler = (index / count) % 2 == 0 ? 0 : 40;
    return QColor::fromHsl(hues[index % count], 190, (isDark(palette) ? 155 : 105) + paler);
}

QColor borderColor(const QPalette &palette)
{
    return blend(palette.color(QPalette::Window), palette.color(QPalette::Active, QPalette::WindowText),
                 0.2F);
}

QPalette readablePalette(QPalette palette)
{
    const QColor muted = blend(toneColor(Tone::Muted, palette), palette.color(QPalette::Window), 0.15F);
    for (const QPalette::ColorRole role : {QPalette::Text, QPalette::ButtonText, QPalette::WindowText})
        palette.setColor(QPalette::Disabled, role, muted);
    return palette;
}

QIcon themedIcon(const QString &name, std::optional<Tone> tone)
{
    QFile file(u":/icons/%1.svg"_s.arg(name));
    return file.open(QIODevice::ReadOnly) ? QIcon(new TintedIconEngine(file.readAll(), tone)) : QIcon();
}

QIcon toneIcon(Tone tone)
{
    static const QStringList names{u"info"_s, u"ok"_s, u"warning"_s, u"error"_s, u"waiting"_s};
    return themedIcon(names.at(static_cast<int>(tone)), tone);
}

QFont fixedFont()
{
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPointSizeF(QApplication::font().pointSizeF());
    return font;
}

QFont scaledFont(QFont font, double factor, bool bold)
{
    font.setPointSizeF(font.pointSizeF() * factor);
    font.setBold(bold);
    return font;
}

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

QToolButton *toolButton(const QString &icon, const QString &text)
{
    auto *button = new QToolButton;
    button->setIcon(themedIcon(icon));
    button->setText(text);
    button->setAccessibleName(text);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(true);
    return button;
}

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

} // namespace pinbench
