#include "core/problem/problem.h"

#include "core/problem/input_error.h"
#include "core/problem/limits.h"

namespace qpx {
namespace {

template <typename Array>
bool sameArray(const Array &left, const Array &right)
{
    return left.rows() == right.rows() && left.cols() == right.cols() && left == right;
}

void requireLength(const char *name, Index length, Index expected, const char *per)
{
    if (length != expected)
        throw InputError(std::string(name) + " has " + std::to_string(length) + " entries, but there are "
                         + std::to_string(expected) + " " + per + ".");
}

template <typename Array>
void requireNumbers(const char *name, const Array &array, bool infiniteAllowed)
{
    // 0 · x is 0 for every finite x, and a sum of sizes is NaN only with a NaN in it. Unlike a search, sums are
    // vectorised.
    if (infiniteAllowed ? !std::isnan(array.array().abs().sum()) : (0 * array.array()).sum() == 0)
        return;
    for (Index i = 0; i < array.rows(); ++i) {
        for (Index j = 0; j < array.cols(); ++j) {
            const double value = array(i, j);
            if (std::isfinite(value) || (infiniteAllowed && std::isinf(value)))
                continue;
            const std::string column = array.cols() > 1 ? ", " + std::to_string(j + 1) : "";
            throw InputError(std::isnan(value) ? "This is not a number (NaN)." : "A coefficient must be finite.",
                             Place::inCell(name + ("(" + std::to_string(i + 1) + column + ")")));
        }
    }
}

bool isSymmetric(const Matrix &C)
{
    for (Index j = 1; j < C.cols(); ++j) {
        if (C.col(j).head(j) != C.row(j).head(j).transpose())
            return false;
    }
    return true;
}

} // namespace

Problem Problem::blank(Index variables, Index rows)
{
    requireWithinLimits(variables, rows);
    Problem problem;
    problem.C = Matrix::Zero(variables, variables);
    problem.p = Vector::Zero(variables);
    problem.A = RowMatrix::Zero(rows, variables);
    problem.lower = Vector::Constant(rows, -infinity);
    problem.upper = Vector::Constant(rows, infinity);
    problem.lb = Vector::Constant(variables, -infinity);
    problem.ub = Vector::Constant(variables, infinity);
    for (Index j = 1; j <= variables; ++j)
        problem.variableNames.push_back("x" + std::to_string(j));
    problem.rowNames.resize(rows);
    return problem;
}

double Problem::objective(const Vector &x) const
{
    return constant + p.dot(x) + x.dot(C * x);
}

bool operator==(const Problem &left, const Problem &right)
{
    return left.sense == right.sense && left.constant == right.constant && sameArray(left.p, right.p)
           && sameArray(left.lower, right.lower) && sameArray(left.upper, right.upper) && sameArray(left.lb, right.lb)
           && sameArray(left.ub, right.ub) && left.switchedOff == right.switchedOff
           && left.variableNames == right.variableNames && left.rowNames == right.rowNames && sameArray(left.C, right.C)
           && sameArray(left.A, right.A);
}

void validate(const Problem &problem)
{
    const Index n = problem.variableCount();
    const Index m = problem.rowCount();
    if (n == 0)
        throw InputError("The problem has no variables.");
    requireWithinLimits(n, m);
    requireLength("A column of C", problem.C.rows(), n, "variables");
    requireLength("A row of C", problem.C.cols(), n, "variables");
    requireLength("A row of A", problem.A.cols(), n, "variables");
    requireLength("lb", problem.lb.size(), n, "variables");
    requireLength("ub", problem.ub.size(), n, "variables");
    requireLength("The list of variable names", std::ssize(problem.variableNames), n, "variables");
    requireLength("The list of lower limits", problem.lower.size(), m, "rows");
    requireLength("The list of upper limits", problem.upper.size(), m, "rows");
    requireLength("The list of row names", std::ssize(problem.rowNames), m, "rows");

    requireNumbers("C", problem.C, false);
    requireNumbers("p", problem.p, false);
    requireNumbers("A", problem.A, false);
    requireNumbers("lower", problem.lower, true);
    requireNumbers("upper", problem.upper, true);
    requireNumbers("lb", problem.lb, true);
    requireNumbers("ub", problem.ub, true);
    if (!std::isfinite(problem.constant))
        throw InputError("The objective's constant term must be finite.");
    if (!isSymmetric(problem.C))
        throw InputError("C is not symmetric.");
    for (const Origin &origin : problem.switchedOff) {
        if (origin.index < 0 || origin.index >= (origin.kind == Origin::Kind::Row ? m : n))
            throw InputError("A constraint that is switched off does not exist.");
    }
}

} // namespace qpx
