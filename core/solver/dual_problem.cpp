#include "core/solver/dual_problem.h"

#include "core/solver/factor/round_normals.h"

namespace qpx {

DualProblem::DualProblem(std::shared_ptr<const Problem> problem, std::vector<Constraint> constraints, Cholesky factor)
    : m_problem(std::move(problem))
    , m_constraints(std::move(constraints))
    , m_factor(std::move(factor))
    , m_normals(*m_problem, m_constraints, m_factor.units())
    , m_freeMinimum(-m_problem->senseSign() * m_problem->p)
{
    m_factor.solve(m_freeMinimum);
    m_freeMinimum.array() += 0.0; // Turns −0 into 0.
}

DualProblem::~DualProblem() = default;

double DualProblem::h(Index i) const
{
    return m_normals.slack(i, m_freeMinimum);
}

double DualProblem::G(Index i, Index j) const
{
    return roundNormals().product(i, j) / 2;
}

double DualProblem::curvature(Index i) const
{
    return roundNormals()[i].squaredNorm;
}

void DualProblem::addNormals(const Vector &u, Vector &sum) const
{
    for (Index i = 0; i < size(); ++i) {
        if (u(i) != 0)
            m_normals.add(i, u(i), sum);
    }
}

Vector DualProblem::y(const Vector &u) const
{
    Vector force = m_problem->senseSign() * m_problem->p;
    addNormals(u, force);
    m_factor.forward(force.data(), {0, variableCount()});
    force = -force;
    return force;
}

Vector DualProblem::x(const Vector &u) const
{
    Vector point = y(u);
    m_factor.backward(point);
    point.array() += 0.0;
    return point;
}

Vector DualProblem::imbalance(const Vector &x, const Vector &u) const
{
    const Matrix &C = m_problem->C;
    Vector sum = m_problem->p;
    if (m_factor.isDiagonal()) {
        sum += 2 * C.diagonal().cwiseProduct(x);
    } else {
        for (Index j = 0; j < variableCount(); ++j)
            sum(j) += 2 * dotProduct(C.col(j).data(), x.data(), variableCount());
    }
    sum *= m_problem->senseSign();
    addNormals(u, sum);
    return sum;
}

Vector DualProblem::direction(Index i) const
{
    Vector v = Vector::Zero(variableCount());
    m_normals.add(i, -1, v);
    m_factor.solve(v);
    return v;
}

Vector DualProblem::slacks(const Vector &x) const
{
    Vector values;
    m_normals.computeSlacks(x, values);
    return values;
}

double DualProblem::phi(const Vector &u) const
{
    Vector force = Vector::Zero(variableCount());
    addNormals(u, force);
    double linear = -force.dot(m_freeMinimum);
    for (Index i = 0; i < size(); ++i)
        linear += u(i) * m_normals.b(i);
    m_factor.forward(force.data(), {0, variableCount()});
    return linear + force.squaredNorm() / 2;
}

double DualProblem::dualBound(double phi) const
{
    return m_problem->constant + m_problem->p.dot(m_freeMinimum) / 2 - m_problem->senseSign() * phi;
}

Vector DualProblem::solveC(const Vector &v) const
{
    Vector solution = 2 * v;
    m_factor.solve(solution);
    return solution;
}

const RoundNormals &DualProblem::roundNormals() const
{
    prepareRoundNormals({});
    return *m_round;
}

bool DualProblem::prepareRoundNormals(const std::stop_token &stop) const
{
    if (m_roundReady)
        return true;
    const std::scoped_lock lock(m_roundMutex);
    if (!m_round) {
        auto round = std::make_unique<const RoundNormals>(m_normals, m_factor, stop);
        if (round->size() < size())
            return false;
        m_round = std::move(round);
        m_roundReady = true;
    }
    return true;
}

} // namespace qpx
