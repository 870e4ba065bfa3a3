#pragma once

#include "core/analysis/duality/excerpt.h"
#include "ui/workspace/fractions.h"

#include <QWidget>

namespace qpx {

class Sheet;
class SheetView;

/// Duality on this problem: the dual written out, the optimality conditions at the cursor, the bounds closing, and
/// the price of a constraint.
class DerivationPanel : public QWidget
{
    Q_OBJECT

public:
    explicit DerivationPanel(Workspace &workspace, QWidget *parent = nullptr);

protected:
    void showEvent(QShowEvent *event) override;

private:
    /// All that decides an excerpt.
    struct Request {
        std::shared_ptr<const Model> model;
        bool fractions = false;
        std::vector<Index> selection;

        friend bool operator==(const Request &, const Request &) = default;
    };

    void requestExcerpt();
    void writeFormulas(Sheet &sheet) const;
    void writeConditions(Sheet &sheet) const;
    void applyTheme();

    Workspace &m_workspace;
    Fractions m_fractions;
    SheetView *m_formulas, *m_conditions;
    Job m_job{this};
    Request m_request;
    std::shared_ptr<const Model> m_model; ///< That of the excerpt.
    Excerpt m_excerpt;
};

} // namespace qpx
