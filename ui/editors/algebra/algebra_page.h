#pragma once

#include "ui/workspace/workspace.h"

#include <QWidget>

namespace qpx {

class AlgebraEdit;
class PlainLabel;

/// The text with its fault or its notes below it; or, for a large problem, the reason that there is no text.
class AlgebraPage : public QWidget
{
    Q_OBJECT

public:
    explicit AlgebraPage(Workspace &workspace, QWidget *parent = nullptr);

signals:
    void matricesRequested();

private:
    void showMessages();

    Workspace &m_workspace;
    AlgebraEdit *m_edit;
    QWidget *m_noText;
    PlainLabel *m_size, *m_fault, *m_notes;
};

} // namespace qpx
