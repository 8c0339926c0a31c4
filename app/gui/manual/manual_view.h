#pragma once

#include <QTextBrowser>

namespace pinbench {

/// Shows the manual that is built into the program, and the examples that it links to.
class ManualView : public QTextBrowser
{
    Q_OBJECT

public:
    explicit ManualView(QWidget *parent = nullptr);

    /// `page` is a path from the project's root, perhaps with a heading: "docs/files.md#io-list".
    void showPage(const QString &page);
    QVariant loadResource(int type, const QUrl &name) override;

protected:
    void doSetSource(const QUrl &name, QTextDocument::ResourceType type) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void dress(const QUrl &page);
    void fitPictures();

    QUrl m_page; ///< While a page is being set, source() still gives the one before.
};

/// What links call a heading: "I/O list" is "io-list".
QString anchorOf(const QString &heading);

} // namespace pinbench
