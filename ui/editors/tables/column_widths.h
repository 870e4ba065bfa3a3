#pragma once

#include "ui/editors/tables/problem_table_model.h"

class QTableView;

namespace qpx {

/// A small problem fills the table's width; a larger one scrolls, with no number cut short.
void fitColumns(QTableView &table, const ProblemTableModel &model);

} // namespace qpx
