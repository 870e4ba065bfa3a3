#include "core/formats/arrays/assembly.h"

#include "core/formats/file_terms.h"
#include "core/formats/text/scanning.h"
#include "core/problem/count_text.h"
#include "core/problem/limits.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace qpx {
namespace {

class ArrayAssembly
{
public:
    ArrayAssembly(const NamedArrays &found, const Assignment &assignment)
        : m_found(found)
        , m_assignment(assignment)
        , m_convention(assignment.convention())
    {
    }

    Reading build()
    {
        m_reading.format =
            QString("%1, %2 convention: %3").arg(m_found.container, m_convention.title, m_convention.reading);
        m_reading.notes = m_found.notes;
        m_n = countVariables();
        const Index inequalities = countRows(ArrayRole::Rows);
        const Index equalities = countRows(ArrayRole::EqualityRows);
        m_reading.problem = Problem::blank(m_n, inequalities + equalities + std::ssize(m_found.relationRows));
        readObjective();
        readInequalities(inequalities);
        readEqualities(inequalities, equalities);
        readRelationRows(inequalities + equalities);
        problem().lb = limits(ArrayRole::LowerBounds, m_n, variablesClause(), -infinity);
        problem().ub = limits(ArrayRole::UpperBounds, m_n, variablesClause(), infinity);
        readSense();
        readNames(ArrayRole::VariableNames, problem().variableNames);
        readNames(ArrayRole::RowNames, problem().rowNames);
        noteIgnoredNames();
        return std::move(m_reading);
    }

private:
    Problem &problem() { return m_reading.problem; }
    bool follows(Convention::Id id) const { return m_convention.id == id; }
    void note(const std::string &sentence) { m_reading.notes << QString::fromStdString(sentence); }
    std::string variablesClause() const { return "the problem has " + counted(m_n, "variable"); }

    [[noreturn]] static void refuse(const NamedArray &array, const std::string &predicate)
    {
        throw InputError(array.name + " " + predicate, array.place);
    }

    [[noreturn]] static void refuseEntry(const NamedArray &array, Index entry, const std::string &predicate)
    {
        const std::string position = array.isVector() ? std::to_string(entry + 1)
                                                      : std::to_string(entry / array.columns + 1) + ", "
                                                            + std::to_string(entry % array.columns + 1);
        throw InputError(array.name + "(" + position + ") " + predicate, array.place);
    }

    /// Null for "none".
    const NamedArray *given(ArrayRole role) const
    {
        const auto entry = m_assignment.arrays.find(role);
        if (entry == m_assignment.arrays.end() || m_found.arrays[entry->second].isNone())
            return nullptr;
        const NamedArray &array = m_found.arrays[entry->second];
        if (array.fault)
            throw InputError(*array.fault);
        if (!holdsWords(role) && !array.words.empty())
            refuse(array, "must hold numbers, not " + inQuotes(array.words.front()) + ".");
        if (array.triangle && (role != ArrayRole::Quadratic || !follows(Convention::Id::Own)))
            refuse(array, "has rows of different lengths.");
        return &array;
    }

    static void requireNumbers(const NamedArray &array, bool areLimits)
    {
        if (!areLimits && !array.nulls.empty())
            refuseEntry(array, array.nulls.front(), "is null. Write 0 if that is meant.");
        const auto bad =
            std::ranges::find_if(array.values, [&](double x) { return areLimits ? std::isnan(x) : !std::isfinite(x); });
        if (bad != array.values.end())
            refuseEntry(array, bad - array.values.begin(),
                        std::isnan(*bad) ? "is NaN, which is not a number."
                                         : "is infinite. A coefficient must be finite.");
    }

    static Vector entries(const NamedArray &array, Index length, const std::string &because)
    {
        if (!array.isVector())
            refuse(array, "is " + array.shapeText() + ", but must be one row or one column.");
        if (array.size() != length)
            refuse(array, "has " + counted(array.size(), "entry", "entries") + ", but " + because + ".");
        return Eigen::Map<const Vector>(array.values.data(), length);
    }

    double scalar(ArrayRole role) const
    {
        const NamedArray *array = given(role);
        if (!array)
            return 0;
        requireNumbers(*array, false);
        return entries(*array, 1, "must be one number")(0);
    }

    Vector limits(ArrayRole role, Index length, const std::string &because, double none)
    {
        const NamedArray *array = given(role);
        if (!array)
            return Vector::Constant(length, none);
        requireNumbers(*array, true);
        Vector values = entries(*array, length, because);
        for (double &value : values)
            value = limitFrom(value);
        for (const Index entry : array->nulls)
            values(entry) = none;
        if (!array->nulls.empty())
            note("A null in " + array->name + " was read as no limit.");
        return values;
    }

    Index countVariables() const
    {
        const NamedArray *quadratic = given(ArrayRole::Quadratic);
        const NamedArray *linear = given(ArrayRole::Linear);
        if (!quadratic && !linear)
            throw InputError("The objective is empty: it needs " + m_convention.nameOf(ArrayRole::Quadratic) + ".");
        if (!quadratic)
            return linear->size();
        if (quadratic->rows == quadratic->columns)
            return quadratic->rows;
        const Index side = std::llround((std::sqrt(8 * static_cast<double>(quadratic->size()) + 1) - 1) / 2);
        const bool mayBePacked = follows(Convention::Id::Own) && quadratic->isVector();
        if (!mayBePacked || side * (side + 1) / 2 != quadratic->size())
            refuse(*quadratic, "is " + quadratic->shapeText() + ", but must be square"
                                   + (mayBePacked ? ", or a packed lower triangle." : "."));
        return side;
    }

    void readQuadratic(const NamedArray &array)
    {
        Matrix &C = problem().C;
        requireNumbers(array, false);
        if (array.rows != array.columns) {
            auto value = array.values.begin();
            for (Index i = 0; i < m_n; ++i) {
                for (Index j = 0; j <= i; ++j)
                    C(i, j) = C(j, i) = *value++;
            }
            note(array.name + " was read as a packed lower triangle, row by row.");
            return;
        }
        // The transpose is the order in memory, and has the same symmetric part.
        C = m_convention.quadraticFactor * array.matrix().transpose();
        if (follows(Convention::Id::Osqp) && C.isLowerTriangular(0) && !C.isUpperTriangular(0)) {
            C.triangularView<Eigen::StrictlyUpper>() = C.transpose();
            note(array.name + " is upper triangular, and stands for its mirror image too.");
        } else if (symmetrise(C)) {
            note(array.name + " is not symmetric, and was read as (" + array.name + " + " + array.name + "ᵀ)/2.");
        }
    }

    void readObjective()
    {
        if (const NamedArray *quadratic = given(ArrayRole::Quadratic))
            readQuadratic(*quadratic);
        if (const NamedArray *linear = given(ArrayRole::Linear)) {
            requireNumbers(*linear, false);
            problem().p = (follows(Convention::Id::R) ? -1 : 1) * entries(*linear, m_n, variablesClause());
        } else if (!m_assignment.arrays.contains(ArrayRole::Linear)) {
            note("There is no " + m_convention.nameOf(ArrayRole::Linear) + ", so the objective has no linear term.");
        }
        problem().constant = scalar(ArrayRole::Constant);
    }

    Index countRows(ArrayRole role) const
    {
        const NamedArray *array = given(role);
        if (!array)
            return 0;
        if (array->isVector() && (m_n == 1 || array->size() == m_n))
            return array->size() / m_n;
        const bool byColumn = follows(Convention::Id::R);
        const Index width = byColumn ? array->rows : array->columns;
        if (width != m_n)
            refuse(*array, "has " + (byColumn ? counted(width, "row") : counted(width, "column")) + ", but "
                               + variablesClause() + ".");
        return array->size() / m_n;
    }

    /// Copies the rows, and returns the clause that explains how many limits they need.
    std::string copyRows(ArrayRole role, Index first, Index count)
    {
        const NamedArray *array = given(role);
        if (!array)
            return m_convention.nameOf(role) + " is missing or empty";
        requireNumbers(*array, false);
        if (follows(Convention::Id::R)) {
            problem().A.middleRows(first, count) = Eigen::Map<const Matrix>(array->values.data(), count, m_n);
            return array->name + " has " + counted(count, "column");
        }
        problem().A.middleRows(first, count) = Eigen::Map<const RowMatrix>(array->values.data(), count, m_n);
        return array->name + " has " + counted(count, "row");
    }

    void readInequalities(Index count)
    {
        const std::string because = copyRows(ArrayRole::Rows, 0, count);
        problem().lower.head(count) = limits(ArrayRole::RowLower, count, because, -infinity);
        problem().upper.head(count) = limits(ArrayRole::RowUpper, count, because, infinity);
        if (count > 0 && !given(ArrayRole::RowLower) && !given(ArrayRole::RowUpper)) {
            if (!follows(Convention::Id::R))
                refuse(*given(ArrayRole::Rows),
                       "has no right side: " + m_convention.nameOf(ArrayRole::RowUpper) + " is missing or empty.");
            problem().lower.head(count).setZero();
            note("There is no bvec, so it is 0, as in R.");
        }
        const double equalities = scalar(ArrayRole::EqualityCount);
        if (equalities < 0 || equalities > static_cast<double>(count) || equalities != std::floor(equalities))
            refuse(*given(ArrayRole::EqualityCount), "must be a whole number from 0 to " + std::to_string(count) + ".");
        problem().upper.head(std::llround(equalities)) = problem().lower.head(std::llround(equalities));
    }

    void readEqualities(Index first, Index count)
    {
        const std::string because = copyRows(ArrayRole::EqualityRows, first, count);
        const NamedArray *side = given(ArrayRole::EqualitySide);
        if (!side && count > 0)
            refuse(*given(ArrayRole::EqualityRows),
                   "has no right side: " + m_convention.nameOf(ArrayRole::EqualitySide) + " is missing or empty.");
        if (side && !side->nulls.empty())
            refuseEntry(*side, side->nulls.front(), "is null, but an equality needs a right side.");
        problem().lower.segment(first, count) = limits(ArrayRole::EqualitySide, count, because, 0);
        problem().upper.segment(first, count) = problem().lower.segment(first, count);
    }

    void readRelationRows(Index i)
    {
        for (const RelationRow &row : m_found.relationRows) {
            if (std::ssize(row.coefficients) != m_n)
                throw InputError("This row has " + counted(std::ssize(row.coefficients), "coefficient") + ", but "
                                     + variablesClause() + ". An empty cell is not read as 0.",
                                 Place::inText(row.line));
            problem().A.row(i) = Eigen::Map<const Vector>(row.coefficients.data(), m_n);
            if (!problem().A.row(i).allFinite())
                throw InputError("A coefficient must be finite.", Place::inText(row.line));
            applyRelation(row.relation, row.limit, problem().lower(i), problem().upper(i));
            problem().rowNames[i++] = row.name;
        }
    }

    void readSense()
    {
        const NamedArray *array = given(ArrayRole::Sense);
        if (!array)
            return;
        const std::optional<Sense> sense = array->words.size() == 1 ? senseFrom(array->words.front()) : std::nullopt;
        if (!sense)
            refuse(*array, R"(must be "minimize" or "maximize".)");
        problem().sense = *sense;
    }

    void readNames(ArrayRole role, std::vector<std::string> &names)
    {
        const NamedArray *array = given(role);
        if (!array)
            return;
        if (role == ArrayRole::RowNames && array->size() > 1)
            refuse(*array, "holds numbers, but is meant for the names of the rows.");
        bool usable = array->words.size() == names.size();
        if (usable && role == ArrayRole::VariableNames) {
            std::set<QString> distinct; // Names that differ only in blanks would be written alike.
            for (const std::string &word : array->words)
                distinct.insert(QString::fromStdString(word).simplified());
            usable = distinct.size() == names.size() && !distinct.contains("");
        }
        if (usable)
            names = array->words;
        else
            note(array->name + " was ignored: it does not hold " + counted(std::ssize(names), "name", "distinct names")
                 + ".");
    }

    void noteIgnoredNames()
    {
        constexpr qsizetype mostListed = 12;
        std::vector<bool> used(m_found.arrays.size());
        for (const auto &entry : m_assignment.arrays)
            used[entry.second] = true;
        QStringList ignored;
        for (std::size_t i = 0; i < used.size(); ++i) {
            const NamedArray &array = m_found.arrays[i];
            if (used[i] || array.isNone())
                continue;
            const bool isSet = array.values != std::vector{0.0};
            if (isSet && follows(Convention::Id::R) && sameWord(array.name, "factorized"))
                refuse(array, "is set, so Dmat is an inverse factor. Give the matrix itself.");
            if (isSet && isOneOf(array.name, {"maximize", "maximise"}) && problem().sense != Sense::Maximize)
                refuse(array, R"(is set, but is not read. Give sense the value "maximize" instead.)");
            ignored << QString::fromStdString(array.name);
        }
        if (ignored.size() > mostListed)
            ignored = ignored.first(mostListed) << "…";
        if (!ignored.isEmpty())
            m_reading.notes << QString("Ignored, as no part of the problem: %1.").arg(ignored.join(", "));
    }

    const NamedArrays &m_found;
    const Assignment &m_assignment;
    const Convention &m_convention;
    Index m_n = 0;
    Reading m_reading;
};

} // namespace

Reading assemble(const NamedArrays &arrays, const Assignment &assignment)
{
    return ArrayAssembly(arrays, assignment).build();
}

bool symmetrise(Matrix &C)
{
    // A product such as MᵀWM is symmetric only to a few roundings, which deserves no note.
    constexpr double roundingAsymmetry = 1e-12;
    constexpr Index tile = 32; // Keeps both an entry and its mirror image in the cache.
    bool changed = false;
    for (Index first = 0; first < C.cols(); first += tile) {
        for (Index i = first; i < C.rows(); ++i) {
            for (Index j = first; j < std::min(first + tile, i); ++j) {
                if (C(i, j) == C(j, i))
                    continue;
                changed = changed
                          || std::abs(C(i, j) - C(j, i))
                                 > roundingAsymmetry * std::sqrt(std::abs(C(i, i))) * std::sqrt(std::abs(C(j, j)));
                C(i, j) = C(j, i) = std::midpoint(C(i, j), C(j, i));
            }
        }
    }
    return changed;
}

} // namespace qpx
