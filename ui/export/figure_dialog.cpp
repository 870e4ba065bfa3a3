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

std::unique_ptr<Figure> FigureChoice::figure(Workspace &workspace, QWidget &window) const
{
    if (key == Figure::windowKey)
        return std::make_unique<Figure>(workspace, window);
    return std::make_unique<Figure>(workspace, key, size / typeScale);
}

FigureDialog::FigureDialog(Workspace &workspace, Purpose purpose, const FigureChoice &offered, QWidget &window)
    : QDialog(&window)
    , m_workspace(workspace)
    , m_view(new QComboBox(this))
    , m_width(figureSideBox(tr("Width"), this))
    , m_height(figureSideBox(tr("Height"), this))
    , m_type(new QComboBox(this))
    , m_preview(new QLabel(this))
{
    setWindowTitle(purpose == Purpose::Still ? tr("Export a Figure") : tr("Export an Animation"));
    m_view->setAccessibleName(tr("View"));
    for (const ViewKind &kind : viewKinds()) {
        if (purpose == Purpose::Still || kind.isPlot())
            m_view->addItem(kind.translatedTitle(), kind.key);
    }
    m_view->addItem(tr("The whole window"), Figure::windowKey);
    m_view->setCurrentIndex(std::max(0, m_view->findData(offered.key)));
    m_type->setAccessibleName(tr("Size of type"));
    m_type->addItem(tr("For a page"), 1.0);
    m_type->addItem(tr("For a slide"), 1.5);
    m_type->setCurrentIndex(m_type->findData(offered.typeScale));
    m_preview->setAccessibleName(tr("Preview"));
    m_preview->setFixedSize(640, 440);
    m_preview->setAlignment(Qt::AlignCenter);
    m_preview->setTextFormat(Qt::PlainText);
    arrange();

    m_previewDue.setSingleShot(true);
    connect(&m_previewDue, &QTimer::timeout, this, &FigureDialog::showPreview);
    connect(m_view, &QComboBox::currentIndexChanged, this, [this] { showSize(Figure::usualSize(choice().key)); });
    connect(m_type, &QComboBox::currentIndexChanged, this, &FigureDialog::startPreview);
    for (const QSpinBox *side : {m_width, m_height})
        connect(side, &QSpinBox::valueChanged, this, &FigureDialog::startPreview);
    showSize(offered.size);
}

void FigureDialog::arrange()
{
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
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *column = new QVBoxLayout(this);
    column->addLayout(choices);
    column->addWidget(m_preview, 0, Qt::AlignCenter);
    column->addWidget(buttons);
    column->setSizeConstraint(QLayout::SetFixedSize);
}

FigureChoice FigureDialog::choice() const
{
    return {m_view->currentData().toString(), {m_width->value(), m_height->value()}, m_type->currentData().toDouble()};
}

/// The whole window has its own.
void FigureDialog::showSize(const QSize &size)
{
    const bool whole = choice().key == Figure::windowKey;
    m_width->setValue(whole ? parentWidget()->width() : size.width());
    m_height->setValue(whole ? parentWidget()->height() : size.height());
    for (QWidget *control : std::initializer_list<QWidget *>{m_width, m_height, m_type})
        control->setEnabled(!whole);
    startPreview();
}

void FigureDialog::startPreview()
{
    m_previewed.reset();
    m_previewDue.start(0);
}

void FigureDialog::showPreview()
{
    constexpr int millisecondsBetweenLooks = 30;
    const std::optional<QString> failure = failureOf([this] {
        if (!m_previewed)
            m_previewed = choice().figure(m_workspace, *parentWidget());
        if (!m_previewed->isComplete()) {
            m_preview->setText(tr("Working out the picture…"));
            m_previewDue.start(millisecondsBetweenLooks);
            return;
        }
        const QSize shown = choice().size.scaled(m_preview->size(), Qt::KeepAspectRatio);
        QPixmap pixmap = QPixmap::fromImage(std::exchange(m_previewed, nullptr)->image(shown * devicePixelRatioF()));
        pixmap.setDevicePixelRatio(devicePixelRatioF());
        m_preview->setPixmap(pixmap);
    });
    if (failure)
        m_preview->setText(*failure);
}

} // namespace qpx
