#include "app/gui/manual/manual_view.h"

#include "protocols/base/text.h"
#include "widgets/controls/theme.h"

#include <QDir>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

namespace pinbench {

namespace {

QString resourceAt(const QUrl &url)
{
    return u':' + url.path();
}

void dressTable(QTextTable &table, const QPalette &palette)
{
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(0);
    format.setCellSpacing(0);
    format.setCellPadding(4);
    format.setTopMargin(6);
    format.setBottomMargin(10);
    table.setFormat(format);
    for (int index = 0; index < table.rows() * table.columns(); ++index) {
        QTextTableCell cell = table.cellAt(index / table.columns(), index % table.columns());
        QTextTableCellFormat lined = cell.format().toTableCellFormat();
        lined.setBottomBorder(1);
        lined.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        lined.setBottomBorderBrush(borderColor(palette));
        cell.setFormat(lined);
    }
}

} // namespace

QString anchorOf(const QString &heading)
{
    static const QRegularExpression marks(uR"([^\w\- ])"_s);
    return heading.toLower().remove(marks).replace(u' ', u'-');
}

ManualView::ManualView(QWidget *parent) : QTextBrowser(parent)
{
    setAccessibleName(tr("Manual"));
    document()->setDefaultFont(scaledFont(font(), 1.1, false));
    document()->setUndoRedoEnabled(false);
    connect(this, &QTextBrowser::sourceChanged, this, &ManualView::dress);
}

void ManualView::showPage(const QString &page)
{
    setSource(QUrl(u"qrc:/manual/"_s + page));
}

QVariant ManualView::loadResource(int type, const QUrl &name)
{
    const QString path = resourceAt(m_page.resolved(name));
    if (type == QTextDocument::ImageResource)
        return QImage(path);
    QFile file(path);
    if (const QDir folder(path); folder.exists()) {
        QString list;
        const QStringList names = folder.entryList();
        for (const QString &each : names)
            list += u"- [%1](qrc%2)\n"_s.arg(each, folder.filePath(each));
        return list;
    }
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text))
        return tr("This is only in Pinbench’s source tree.");
    QString text = QString::fromUtf8(file.readAll());
    // Qt would show the backslash that keeps a bar from ending a table's cell.
    return path.endsWith(u".md") ? text.replace(u"\\|"_s, u"∣"_s) : u"```\n"_s + text + u"\n```"_s;
}

void ManualView::doSetSource(const QUrl &name, QTextDocument::ResourceType /*type*/)
{
    const QUrl url = m_page.resolved(name);
    QTextBrowser::doSetSource(url, QTextDocument::MarkdownResource);
}

/// Qt's Markdown has no anchors at its headings, and no lines in its tables.
void ManualView::dress(const QUrl &page)
{
    m_page = page;
    QTextCursor whole(document());
    whole.beginEditBlock();
    document()->setDocumentMargin(16);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat spacing = block.blockFormat();
        QTextCursor cursor(block);
        if (spacing.headingLevel() == 0)
            continue;
        spacing.setTopMargin(14);
        spacing.setBottomMargin(6);
        cursor.setBlockFormat(spacing);
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({anchorOf(block.text())});
        cursor.mergeCharFormat(anchor);
    }
    const QList<QTextFrame *> frames = document()->rootFrame()->childFrames();
    for (QTextFrame *frame : frames) {
        if (auto *table = qobject_cast<QTextTable *>(frame))
            dressTable(*table, palette());
    }
    whole.endEditBlock();
    fitPictures();
    if (page.hasFragment())
        scrollToAnchor(page.fragment());
}

void ManualView::fitPictures()
{
    for (QTextCursor picture = document()->find(QString(QChar::ObjectReplacementCharacter));
         !picture.isNull(); picture = document()->find(QString(QChar::ObjectReplacementCharacter), picture)) {
        QTextImageFormat format = picture.charFormat().toImageFormat();
        const QUrl name(format.name());
        const QImage whole(resourceAt(m_page.resolved(name)));
        if (whole.isNull())
            continue;
        // Scaled here, because Qt would do it without smoothing.
        const int width = std::clamp(viewport()->width() - 100, 1, whole.width());
        document()->addResource(
            QTextDocument::ImageResource, document()->baseUrl().resolved(name),
            whole.scaledToWidth(qRound(width * devicePixelRatio()), Qt::SmoothTransformation));
        format.setWidth(width);
        picture.setCharFormat(format);
    }
}

void ManualView::resizeEvent(QResizeEvent *event)
{
    QTextBrowser::resizeEvent(event);
    fitPictures();
}

} // namespace pinbench
