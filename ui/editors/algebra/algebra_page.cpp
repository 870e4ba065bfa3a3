#include "ui/editors/algebra/algebra_page.h"

#include "ui/editors/algebra/algebra_edit.h"
#include "ui/style/math_text.h"
#include "ui/style/plain_label.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace qpx {

AlgebraPage::AlgebraPage(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_edit(new AlgebraEdit(workspace))
    , m_noText(new QWidget)
    , m_size(new PlainLabel(tr("Size of the problem")))
    , m_fault(new PlainLabel(tr("Fault in the text")))
    , m_notes(new PlainLabel(tr("How the text was read")))
{
    auto *button = new QPushButton(tr("Show the Matrices"));
    connect(button, &QPushButton::clicked, this, &AlgebraPage::matricesRequested);
    m_size->setAlignment(Qt::AlignCenter);
    auto *noTextLayout = new QVBoxLayout(m_noText);
    noTextLayout->addStretch();
    noTextLayout->addWidget(m_size);
    noTextLayout->addWidget(button, 0, Qt::AlignHCenter);
    noTextLayout->addStretch();

    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_edit, 1);
    layout->addWidget(m_noText, 1);
    for (PlainLabel *label : {m_fault, m_notes}) {
        label->setContentsMargins(8, 5, 8, 5);
        label->setMinimumWidth(1); // A long name must not widen the column.
        layout->addWidget(label);
    }
    setFocusProxy(m_edit);

    showMessages();
    connect(&workspace, &Workspace::problemChanged, this, &AlgebraPage::showMessages);
    connect(&workspace, &Workspace::themeChanged, this, &AlgebraPage::showMessages);
}

void AlgebraPage::showMessages()
{
    const bool hasText = m_workspace.text().has_value();
    m_edit->setHidden(!hasText);
    m_noText->setHidden(hasText);
    if (!hasText)
        m_size->setText(
            tr("This problem is too large to show as algebra.\nVariables: %1. Rows: %2.")
                .arg(countText(m_workspace.problem()->variableCount()), countText(m_workspace.problem()->rowCount())));
    m_fault->showText(m_workspace.fault() ? QString::fromUtf8(m_workspace.fault()->what()) : QString());
    m_notes->showText(m_workspace.textNotes().join('\n'));
    setInk(*m_fault, m_workspace.theme().bad);
    setInk(*m_notes, m_workspace.theme().warning);
}

} // namespace qpx
