#include "ui/window/dock_heading.h"

#include "ui/style/icons.h"

#include <QHBoxLayout>
#include <QTabBar>
#include <QToolButton>

namespace qpx {
namespace {

QToolButton *dressHeading(QWidget &heading, const std::function<void()> &enlarge)
{
    QFont strong;
    strong.setWeight(QFont::DemiBold);
    heading.setFont(strong);

    auto *button = new QToolButton;
    button->setText(DockHeading::tr("Enlarge this panel"));
    button->setToolTip(DockHeading::tr("Enlarge this panel, or show all again (F11)"));
    button->setIcon(glyphIcon(Glyph::Enlarge));
    button->setIconSize({14, 14});
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus); // The View menu does the same for the panel that has the focus.
    QObject::connect(button, &QToolButton::clicked, &heading, enlarge);
    auto *row = new QHBoxLayout(&heading);
    row->setContentsMargins({});
    row->setSizeConstraint(QLayout::SetNoConstraint);
    row->addWidget(button, 0, Qt::AlignRight);
    return button;
}

} // namespace

DockHeading::DockHeading(const QString &title, const std::function<void()> &toggleEnlarged)
    : QLabel(title)
    , m_button(dressHeading(*this, toggleEnlarged))
{
    setMargin(4);
    setIndent(6);
}

void DockHeading::setEnlarged(bool enlarged)
{
    m_button->setText(enlarged ? tr("Show all panels") : tr("Enlarge this panel"));
    m_button->setIcon(glyphIcon(enlarged ? Glyph::Close : Glyph::Enlarge));
    m_button->setToolButtonStyle(enlarged ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
}

void dressAsDockHeading(QTabBar &tabs, const std::function<void()> &enlarge)
{
    tabs.setAccessibleName(DockHeading::tr("Views"));
    dressHeading(tabs, enlarge);
}

} // namespace qpx
