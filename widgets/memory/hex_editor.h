#pragma once

#include "widgets/memory/hex_document.h"

#include <QPointer>
#include <QWidget>

class QAbstractButton;
class QBoxLayout;
class QLabel;
class QLineEdit;

namespace pinbench {

class HexView;

/// A hex view with what needs no board: undo, go to, find and fill.
class HexEditor : public QWidget
{
    Q_OBJECT

public:
    explicit HexEditor(QWidget *parent = nullptr);

    void setDocument(HexDocument *document, const QString &placeholder);
    void showAddress(qint64 address);

signals:
    void refused(const pinbench::Error &error);

protected:
    bool event(QEvent *event) override;

private:
    using Tool = Result<void> (HexEditor::*)(const QString &text);

    QLineEdit *addTool(QBoxLayout &layout, const QString &name, const QString &example,
                       const QKeySequence &keys, Tool tool);
    /// Undo, Redo, or null.
    [[nodiscard]] QAbstractButton *buttonFor(const QKeyEvent &key) const;
    void addShortcut(const QKeySequence &keys, const std::function<void()> &run);
    void use(Tool tool, const QString &text);
    Result<void> goTo(const QString &text);
    Result<void> find(const QString &text);
    Result<void> fill(const QString &text);
    void refresh();

    QPointer<HexDocument> m_document;
    HexView *m_view;
    QWidget *m_tools;
    QLabel *m_selection;
    QAbstractButton *m_undo = nullptr;
    QAbstractButton *m_redo = nullptr;
};

} // namespace pinbench
