#include "ui/window/notice_bar.h"

#include "ui/style/icons.h"
#include "ui/style/plain_label.h"

#include <QBoxLayout>
#include <QPainter>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>
#include <QToolButton>

namespace qpx {

NoticeBar::NoticeBar(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
{
    auto *rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->setSpacing(1);
    connect(&workspace, &Workspace::trouble, this,
            [this](const QString &message) { post(Topic::Trouble, Tone::Error, message); });
    connect(&workspace, &Workspace::loaded, this, [this] {
        withdraw(Topic::Trouble);
        withdraw(Topic::File);
    });
}

void NoticeBar::post(Topic topic, Tone tone, const QString &text, const std::vector<Choice> &choices)
{
    withdraw(topic);
    auto *row = new QWidget(this);
    auto *line = new QHBoxLayout(row);
    line->setContentsMargins(14, 3, 6, 3);
    auto *label = new PlainLabel(tr("Message"));
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setText(text);
    line->addWidget(label, 1);
    for (const Choice &choice : choices) {
        auto *button = new QPushButton(choice.label);
        line->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, topic, action = choice.action] {
            withdraw(topic);
            action();
        });
    }
    if (topic != Topic::Loading) {
        auto *close = new QToolButton;
        close->setIcon(glyphIcon(Glyph::Close));
        close->setAutoRaise(true);
        close->setAccessibleName(tr("Close this message"));
        line->addWidget(close);
        connect(close, &QToolButton::clicked, this, [this, topic] { withdraw(topic); });
    }
    layout()->addWidget(row);
    row->show();
    m_rows[topic] = {row, tone};
    update();
}

void NoticeBar::postProgress(const QString &text, double fraction, const std::function<void()> &cancel)
{
    if (!m_rows.contains(Topic::Loading)) {
        post(Topic::Loading, Tone::Note, text, {{tr("Cancel"), cancel}});
        auto *bar = new QProgressBar;
        bar->setAccessibleName(tr("Progress"));
        bar->setFixedWidth(220);
        QWidget *waiting = m_rows[Topic::Loading].widget;
        waiting->findChild<QHBoxLayout *>()->insertWidget(1, bar);
        // Most files are read at once, and the views should not jump aside for those.
        constexpr std::chrono::milliseconds noticeable{200};
        waiting->hide();
        QTimer::singleShot(noticeable, waiting, &QWidget::show);
    }
    const QWidget *row = m_rows[Topic::Loading].widget;
    row->findChild<QLabel *>()->setText(text);
    row->findChild<QProgressBar *>()->setValue(static_cast<int>(100 * fraction));
}

void NoticeBar::withdraw(Topic topic)
{
    if (const auto row = m_rows.extract(topic)) {
        row.mapped().widget->hide();
        row.mapped().widget->deleteLater(); // One of its buttons may be the caller.
        update();
    }
}

void NoticeBar::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = m_workspace.theme();
    QPainter painter(this);
    for (const auto &[topic, row] : m_rows) {
        if (row.widget->isHidden())
            continue;
        const QColor alarm = row.tone == Tone::Error ? theme.bad : theme.warning;
        const QColor color = row.tone == Tone::Note ? theme.accent : alarm;
        const QRect area = row.widget->geometry();
        painter.fillRect(area, withAlpha(color, 0.13));
        painter.fillRect(QRect(area.topLeft(), QSize(4, area.height())), color);
    }
}

} // namespace qpx
