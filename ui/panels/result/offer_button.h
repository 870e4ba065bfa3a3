#pragma once

#include "ui/workspace/workspace.h"

#include <QPushButton>

namespace qpx {

/// The one thing to do about a verdict short of optimal. Hidden where there is none.
class OfferButton : public QPushButton
{
    Q_OBJECT

public:
    explicit OfferButton(Workspace &workspace);

    void offerFor(const Run &run);

private:
    void offer(const QString &text, const QString &explanation, std::function<void()> deed);
    void makeDefinite(double shift);

    Workspace &m_workspace;
    std::function<void()> m_deed;
};

} // namespace qpx
