#pragma once

#include "ui/editors/tables/problem_table_model.h"

#include <QHeaderView>

namespace qpx {

/// Flat headings. Beside the constraints they are each one's number and colour.
class ProblemTableHeader : public QHeaderView
{
public:
    ProblemTableHeader(Qt::Orientation orientation, const Workspace &workspace, const ProblemTableModel &model);
    QSize sizeHint() const override;

protected:
    void paintSection(QPainter *painter, const QRect &box, int section) const override;

private:
    const Workspace &m_workspace;
    const ProblemTableModel &m_model;
};

} // namespace qpx
