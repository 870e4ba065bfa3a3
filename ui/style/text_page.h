#pragma once

#include <QScrollArea>
#include <QVBoxLayout>

namespace qpx {

/// A column of wrapping text on the views' background, which scrolls when it does not fit.
class TextPage : public QScrollArea
{
public:
    explicit TextPage(QWidget *parent = nullptr)
        : QScrollArea(parent)
    {
        setFrameShape(QFrame::NoFrame);
        setWidgetResizable(true);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setFocusPolicy(Qt::TabFocus);
        setBackgroundRole(QPalette::Base);
        auto *page = new QWidget;
        m_column = new QVBoxLayout(page);
        m_column->setContentsMargins(10, 8, 8, 6);
        m_column->setSpacing(5);
        page->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        setWidget(page);
    }

    QVBoxLayout &column() const { return *m_column; }

private:
    QVBoxLayout *m_column;
};

} // namespace qpx
