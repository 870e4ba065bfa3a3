#pragma once

#include "core/problem/problem.h"

#include <string_view>
#include <unordered_map>

namespace qpx {

/// A problem as a solver file lists it, entry by entry, before its size is known. The names point into the file's text.
struct SparseModel {
    struct Variable {
        std::string_view name;
        double cost = 0;
        double lower = 0, upper = infinity;
        bool lowerGiven = false;
    };
    struct Row {
        std::string_view name;
        double lower = -infinity, upper = infinity;
    };
    struct Entry {
        int row, column;
        double value;
    };

    Sense sense = Sense::Minimize;
    double constant = 0;
    std::vector<Variable> variables;
    std::unordered_map<std::string_view, int> variableIndex;
    std::vector<Row> rows;

    std::vector<Entry> products; ///< The objective's terms value · x(row) · x(column). Repeats add up.

    /// Adds the variable if it is new. Like addRow(), throws InputError as soon as a size limit is passed.
    int variable(std::string_view name, int line);
    int addRow(std::string_view name, int line);
    /// Of A. Repeats add up.
    void addEntry(const Entry &entry) { m_bands[entry.row / rowsInABand].push_back(entry); }

    Problem toProblem() const;

private:
    static constexpr int rowsInABand = 64;
    /// MPS lists A by columns. Sorted into bands of rows, the entries fill the dense matrix within the cache.
    std::vector<std::vector<Entry>> m_bands;
};

} // namespace qpx
