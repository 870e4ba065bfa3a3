#pragma once

#include "core/solver/dual_problem.h"

#include <optional>
#include <stop_token>

namespace qpx {

/// A cyclic sweep over constraints that all stay active is a linear map of the error: Gauss–Seidel on their part of G.
/// It is studied here as a product of projections within the span of their normals, where dependent rows add no
/// eigenvalue 1.
class SweepSpectrum
{
public:
    /// Absent for too many rows, or on a stop request. No row may be zero.
    static std::optional<SweepSpectrum> of(const DualProblem &dual, std::vector<Index> rows,
                                           const std::stop_token &stop = {});

    struct Mode {
        double rate = 0;        ///< The spectral radius.
        bool estimated = false; ///< By sweeping for a while, which can only miss a slower mode.
        /// The rows whose multipliers move most in the slowest mode, most first.
        std::vector<Index> rows;
    };
    Mode slowestMode(double omega, const std::stop_token &stop = {}) const;
    /// The relaxation with the least rate.
    double bestOmega(const std::stop_token &stop = {}) const;

    Index rank() const { return m_normals.cols(); }
    /// Rows of which a combination is zero; empty if all are independent.
    std::vector<Index> dependentRows() const;

private:
    SweepSpectrum() = default;

    /// Returns how far each multiplier moved.
    Vector sweep(Vector &error, double omega) const;
    double rateBySquaring(double omega, Vector &error, const std::stop_token &stop) const;
    double rateBySweeping(double omega, Vector &error, const std::stop_token &stop) const;

    std::vector<Index> m_rows;
    RowMatrix m_normals;         ///< Of unit length in the metric of C, in an orthonormal basis of their span.
    std::vector<Index> m_pivots; ///< Independent rows; their normals form a lower triangle.
};

/// cos θ = Gᵢⱼ / √(GᵢᵢGⱼⱼ), for the angle between two normals as coordinate descent sees it.
double cosineBetween(const DualProblem &dual, Index i, Index j);

} // namespace qpx
