#include "core/analysis/convergence/sweep_spectrum.h"

#include "core/analysis/convergence/patternless_vector.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace qpx {
namespace {

// Sizes up to which each computation takes about a second at most.
constexpr Index mostSpectrumRows = 1200;
constexpr Index mostRankForSquaring = 300;
constexpr Index mostRankForOmegaSearch = 120;
constexpr double sweepingWork = 1e9;

/// sin² of an angle below which a normal lies in the span of others: the rounding of G, with room to accumulate.
constexpr double dependentSineSquared = 1e-12;
/// A power of the sweep that shrinks errors by e to this has only the slowest mode left, and its logarithm hides
/// any constant factor.
constexpr double asymptoticLogNorm = -4000;
constexpr int mostSquarings = 60;
/// The slow rows are the fewest that carry this share of the mode's squared movement…
constexpr double slowModeShare = 0.9;
/// …and no more than a reader can take in.
constexpr std::size_t mostSlowRows = 8;

/// Young's formula: exact for two rows, and a fair guess for more.
double youngsOmega(double rate)
{
    return 2 / (1 + std::sqrt(std::max(1 - rate, std::numeric_limits<double>::epsilon())));
}

} // namespace

double cosineBetween(const DualProblem &dual, Index i, Index j)
{
    return std::clamp(2 * dual.G(i, j) / (std::sqrt(dual.curvature(i)) * std::sqrt(dual.curvature(j))), -1.0, 1.0);
}

// Cholesky's factorisation of the cosines, with pivoting, stopped at the rank.
std::optional<SweepSpectrum> SweepSpectrum::of(const DualProblem &dual, std::vector<Index> rows,
                                               const std::stop_token &stop)
{
    const auto count = static_cast<Index>(rows.size());
    if (count > mostSpectrumRows)
        return std::nullopt;
    const Index mostRank = std::min(count, dual.variableCount());
    SweepSpectrum spectrum;
    RowMatrix factor = RowMatrix::Zero(count, mostRank);
    Vector remaining = Vector::Ones(count);
    Index rank = 0;
    for (Index pivot = 0; rank < mostRank && remaining.maxCoeff(&pivot) > dependentSineSquared; ++rank) {
        if (stop.stop_requested())
            return std::nullopt;
        const double length = std::sqrt(remaining[pivot]);
        factor(pivot, rank) = length;
        remaining[pivot] = -infinity;
        for (Index i = 0; i < count; ++i) {
            if (remaining[i] == -infinity)
                continue;
            const double known = factor.row(i).head(rank).dot(factor.row(pivot).head(rank));
            factor(i, rank) = (cosineBetween(dual, rows[i], rows[pivot]) - known) / length;
            remaining[i] -= factor(i, rank) * factor(i, rank);
        }
        spectrum.m_pivots.push_back(pivot);
    }
    spectrum.m_normals = factor.leftCols(rank);
    spectrum.m_rows = std::move(rows);
    return spectrum;
}

Vector SweepSpectrum::sweep(Vector &error, double omega) const
{
    Vector moves(m_normals.rows());
    for (Index i = 0; i < m_normals.rows(); ++i) {
        moves[i] = omega * m_normals.row(i).dot(error);
        error -= moves[i] * m_normals.row(i).transpose();
    }
    return moves;
}

// ρ = lim ‖Mᴺ‖^(1/N). Squaring reaches the N that a rate of 1 − 10⁻¹² needs in fifty products.
double SweepSpectrum::rateBySquaring(double omega, Vector &error, const std::stop_token &stop) const
{
    constexpr double negligible = 1e-100; // Keeps the products clear of subnormal numbers, which are slow.
    Matrix power(rank(), rank());
    for (Index j = 0; j < rank(); ++j) {
        Vector column = Vector::Unit(rank(), j);
        sweep(column, omega);
        power.col(j) = column;
    }
    double logNorm = 0;
    double logRate = 0;
    for (int squarings = 0; squarings < mostSquarings && !stop.stop_requested(); ++squarings) {
        const double norm = power.norm();
        if (norm < dependentSineSquared)
            return 0;
        logRate = (logNorm + std::log(norm)) / std::ldexp(0.5, squarings);
        logNorm = 2 * logNorm + std::log(norm);
        power = (power.array().abs() < negligible).select(0, power / norm);
        if (logNorm < asymptoticLogNorm)
            break;
        power = power * power;
    }
    Index longest = 0;
    power.colwise().squaredNorm().maxCoeff(&longest);
    Vector mode = 1e-3 * power.col(longest); // In case the mix of all columns cancels.
    for (Index j = 0; j < rank(); ++j)
        mode += error[j] * power.col(j);
    error = mode.normalized();
    return std::min(std::exp(logRate), 1.0);
}

double SweepSpectrum::rateBySweeping(double omega, Vector &error, const std::stop_token &stop) const
{
    constexpr double enoughSweeps = 2000;
    const auto half = static_cast<int>(std::min(enoughSweeps, sweepingWork / (2.0 * m_normals.size())) / 2);
    double logShrinkage = 0;
    for (int done = 0; done < 2 * half && !stop.stop_requested(); ++done) {
        sweep(error, omega);
        const double norm = error.norm();
        if (norm < dependentSineSquared)
            return 0;
        error /= norm;
        if (done >= half)
            logShrinkage += std::log(norm);
    }
    return std::exp(logShrinkage / half);
}

SweepSpectrum::Mode SweepSpectrum::slowestMode(double omega, const std::stop_token &stop) const
{
    Mode mode;
    if (rank() == 0)
        return mode;
    Vector error = patternlessVector(rank());
    mode.estimated = rank() > mostRankForSquaring;
    mode.rate = mode.estimated ? rateBySweeping(omega, error, stop) : rateBySquaring(omega, error, stop);
    if (mode.rate == 0)
        return mode;

    constexpr int turns = 8; // A complex mode turns from sweep to sweep.
    Vector movement = Vector::Zero(m_normals.rows());
    for (int turn = 0; turn < turns; ++turn)
        movement += sweep(error, omega).cwiseAbs2();
    std::vector<Index> order(m_rows.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) { return movement[a] > movement[b]; });
    double missing = slowModeShare * movement.sum();
    for (const Index i : order) {
        if (missing <= 0 || mode.rows.size() == mostSlowRows)
            break;
        mode.rows.push_back(m_rows[i]);
        missing -= movement[i];
    }
    return mode;
}

double SweepSpectrum::bestOmega(const std::stop_token &stop) const
{
    const double plainRate = slowestMode(1, stop).rate;
    const double guess = youngsOmega(plainRate);
    if (plainRate == 0 || m_rows.size() <= 2 || rank() > mostRankForOmegaSearch)
        return guess;

    double best = 1;
    double bestRate = plainRate;
    const auto consider = [&](double omega) {
        Vector error = patternlessVector(rank());
        const double rate = rateBySquaring(omega, error, stop);
        if (rate < bestRate) {
            best = omega;
            bestRate = rate;
        }
    };
    // The rate has kinks and may have several dips, so look widely first. The scale is that of log(2 − ω).
    constexpr int coarsePoints = 8;
    constexpr int halvings = 6;
    const double widest = std::log(1.5);
    double spacing = (widest - std::log((2 - guess) / 2)) / coarsePoints;
    consider(guess);
    for (int point = 0; point <= coarsePoints; ++point)
        consider(2 - std::exp(widest - point * spacing));
    for (int round = 0; round < halvings; ++round) {
        spacing /= 2;
        const double distance = 2 - best;
        consider(2 - distance * std::exp(-spacing));
        consider(2 - std::min(distance * std::exp(spacing), 1.9));
    }
    return best;
}

std::vector<Index> SweepSpectrum::dependentRows() const
{
    constexpr double smallestCoefficient = 1e-5; // Above the √dependentSineSquared that rounding may leave.
    for (Index row = 0; row < m_normals.rows(); ++row) {
        if (std::find(m_pivots.begin(), m_pivots.end(), row) != m_pivots.end())
            continue;
        std::vector<Index> rows{m_rows[row]};
        Vector rest = m_normals.row(row);
        for (Index j = rank() - 1; j >= 0; --j) {
            const double coefficient = rest[j] / m_normals(m_pivots[j], j);
            rest -= coefficient * m_normals.row(m_pivots[j]).transpose();
            if (std::abs(coefficient) > smallestCoefficient)
                rows.push_back(m_rows[m_pivots[j]]);
        }
        std::sort(rows.begin(), rows.end());
        return rows;
    }
    return {};
}

} // namespace qpx
