#include "ui/export/figure_dialog.h"

#include "ui/window/views.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace qpx {
namespace {

constexpr const char *wholeWindowKey = "window";

QSpinBox *figureSideBox(const QString &name, QWidget *parent)
{
    auto *box = new QSpinBox(parent);
    box->setAccessibleName(name);
    box->setRange(120, 4000);
    box->setSingleStep(40);
    box->setKeyboardTracking(false);
    return box;
}

} // namespace

FigureDialog::FigureDialog(Workspace &workspace, const QString &key, QWidget &window)
    : QDialog(&window)
    , m_workspace(workspace)
    , m_view(new QComboBox(this))
    , m_width(figureSideBox(tr("Width"), this))
    , m_height(figureSideBox(tr("Height"), this))
    , m_type(new QComboBox(this))
    , m_preview(new QLabel(this))
{
    m_view->setAccessibleName(tr("View"));
    for (const ViewKind &kind : viewKinds())
        m_view->addItem(kind.translatedTitle(), kind.key);
    m_view->addItem(tr("The whole window"), wholeWindowKey);
    m_view->setCurrentIndex(m_view->findData(key));
    m_type->setAccessibleName(tr("Size of type"));
    m_type->addItem(tr("For a page"), 1.0);
    m_type->addItem(tr("For a slide"), 1.5);
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setFixedSize(640, 440);
    m_preview->setAlignment(Qt::AlignCenter);

    auto *choices = new QHBoxLayout;
    const auto addChoice = [&](const QString &text, QWidget *control) {
        auto *label = new QLabel(text, this);
        label->setBuddy(control);
        choices->addWidget(label);
        choices->addWidget(control, 1);
    };
    addChoice(tr("&View"), m_view);
    addChoice(tr("&Width"), m_width);
    addChoice(tr("&Height"), m_height);
    addChoice(tr("&Type"), m_type);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel, this);
    buttons->button(QDialogButtonBox::Save)->setText(tr("&Save…"));
    auto *column = new QVBoxLayout(this);
    column->addLayout(choices);
    column->addWidget(m_preview, 0, Qt::AlignCenter);
    column->addWidget(buttons);
    column->setSizeConstraint(QLayout::SetFixedSize);

    m_previewDue.setSingleShot(true);
    connect(&m_previewDue, &QTimer::timeout, this, &FigureDialog::showPreview);
    connect(m_view, &QComboBox::currentIndexChanged, this, &FigureDialog::takeUsualSize);
    connect(m_type, &QComboBox::currentIndexChanged, &m_previewDue, qOverload<>(&QTimer::start));
    for (const QSpinBox *side : {m_width, m_height})
        connect(side, &QSpinBox::valueChanged, &m_previewDue, qOverload<>(&QTimer::start));
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::finished, &m_previewDue, &QTimer::stop);
    takeUsualSize();
}

QString FigureDialog::key() const
{
    return m_view->currentData().toString();
}

QSize FigureDialog::figureSize() const
{
    return {m_width->value(), m_height->value()};
}

std::unique_ptr<Figure> FigureDialog::figure() const
{
    if (key() == wholeWindowKey)
        return std::make_unique<Figure>(m_workspace, *parentWidget());
    return std::make_unique<Figure>(m_workspace, key(), figureSize() / m_type->currentData().toDouble());
}

void FigureDialog::takeUsualSize()
{
    const bool whole = key() == wholeWindowKey;
    const QSize size = whole ? parentWidget()->size() : Figure::usualSize(key());
    m_width->setValue(size.width());
    m_height->setValue(size.height());
    for (QWidget *control : std::initializer_list<QWidget *>{m_width, m_height, m_type})
        control->setEnabled(!whole);
    m_previewDue.start();
}

void FigureDialog::showPreview()
{
    const QSize shown = figureSize().scaled(m_preview->size(), Qt::KeepAspectRatio);
    QPixmap pixmap = QPixmap::fromImage(figure()->image(shown * devicePixelRatioF()));
    pixmap.setDevicePixelRatio(devicePixelRatioF());
    m_preview->setPixmap(pixmap);
}

} // namespace qpx
