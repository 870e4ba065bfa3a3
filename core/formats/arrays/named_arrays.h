#pragma once

#include "core/problem/constraint.h"
#include "core/problem/input_error.h"

#include <QStringList>

#include <optional>

namespace qpx {

/// One entry of a JSON object, block of a sheet, variable of a script or member of an archive.
struct NamedArray {
    std::string name; ///< A field of a structure has its path, as in "problem.H".
    Place place;
    Index rows = 0, columns = 0;
    std::vector<double> values;     ///< Row by row.
    std::vector<Index> nulls;       ///< The entries that were written as null.
    bool triangle = false;          ///< Written as rows of 1, 2, 3… entries, and held as one row.
    std::vector<std::string> words; ///< Where it holds text and no numbers.
    /// Why it could not be read. That matters only if the problem needs it.
    std::optional<InputError> fault;

    Index size() const { return rows * columns; }
    bool isVector() const { return rows == 1 || columns == 1; }
    bool isNone() const { return size() == 0 && words.empty() && !fault; }
    Eigen::Map<const RowMatrix> matrix() const { return {values.data(), rows, columns}; }
    /// "2 × 3", "text" or "empty".
    std::string shapeText() const;
};

/// Keeps the dense forms of a file's packed arrays within what the largest problem needs.
class ArrayBudget
{
public:
    /// Fills the array with zeros, or throws an InputError that names the array and the limit.
    void allocate(NamedArray &array, double rows, double columns);

private:
    double m_entries = 0;
};

/// A row of a sheet that ends in a relation and a right side, and so needs no convention.
struct RelationRow {
    std::string name;
    int line = 0;
    std::vector<double> coefficients;
    Relation relation = Relation::AtMost;
    double limit = 0;
};

/// All that a container holds.
struct NamedArrays {
    QString container; ///< Such as "JSON".
    std::vector<NamedArray> arrays;
    std::vector<RelationRow> relationRows;
    QStringList notes;

    /// Throws InputError where there are more names than any problem has.
    void add(NamedArray array);
};

} // namespace qpx
