#pragma once

#include "core/problem/problem.h"

#include <random>

namespace qpx::test {

using Random = std::mt19937_64;

double uniform(Random &random, double low, double high);
/// From low to high, both included.
Index uniformIndex(Random &random, Index low, Index high);
Vector gaussianVector(Random &random, Index size);

/// The kind of problem to build backwards from its optimum.
struct Planting {
    Index variables = 2;
    Index rows = 4;
    Index active = 1;      ///< The first rows: tight, with a positive multiplier.
    Index equalities = 0;  ///< Of the active rows.
    Index weak = 0;        ///< The next rows: tight, with a zero multiplier.
    Index dependent = 0;   ///< The next rows: tight, and sums of multiples of earlier ones.
    double boundShare = 0; ///< The share of variables that have a bound of 0, and stand at it.
    double density = 1;    ///< The share of nonzeros in A.
    double condition = 100;
    bool diagonal = false;
};

struct Planted {
    Problem problem;
    Vector x;
};

Planted plantOptimum(const Planting &planting, Random &random);
/// Any mixture of the kinds above, with up to `variables` variables.
Planting randomPlanting(Random &random, Index variables, double condition);

/// Adds a row that contradicts a positive sum of `count` others by `gap`, relative to the size of its terms.
void plantConflict(Planted &planted, Index count, double gap, Random &random);

// Each of these leaves the optimum where it is, or moves planted.x with it. Factors go up to 10^±decades.
void scaleRows(Planted &planted, double decades, Random &random);
void scaleObjective(Planted &planted, double factor);
/// Returns the factors by which x has grown.
Vector scaleVariables(Planted &planted, double decades, Random &random);
void shuffleAndRepeatRows(Planted &planted, Index repeats, Random &random);

} // namespace qpx::test
