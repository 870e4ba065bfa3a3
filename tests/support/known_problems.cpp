#include "tests/support/known_problems.h"

namespace qpx::test {

Problem workedExample()
{
    Problem problem = Problem::blank(2, 2);
    problem.C << 0.5, 0, 0, 0.5;
    problem.p << -1, -2;
    problem.A << 2, 3, 1, 4;
    problem.upper << 6, 5;
    problem.lb << 0, 0;
    return problem;
}

Problem wedge()
{
    Problem problem = Problem::blank(2, 2);
    problem.C << 0.5, 0, 0, 0.5;
    problem.p << -1, 0;
    problem.A << 0.05, 1, 0.05, -1;
    problem.upper << 0, 0;
    return problem;
}

} // namespace qpx::test
