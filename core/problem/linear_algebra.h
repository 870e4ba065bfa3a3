#pragma once

#include <Eigen/Core>

#include <limits>

namespace qpx {

using Index = Eigen::Index;
using Vector = Eigen::VectorXd;
using Matrix = Eigen::MatrixXd;
/// Constraints are read one row at a time, so their matrix is stored by rows.
using RowMatrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

inline constexpr double infinity = std::numeric_limits<double>::infinity();

} // namespace qpx
