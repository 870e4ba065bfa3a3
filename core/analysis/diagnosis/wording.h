#pragma once

#include "core/solver/model.h"

#include <functional>

namespace qpx {

/// How findings write names and numbers, so that they match whatever surrounds them. UTF-8.
struct Wording {
    std::function<std::string(Index constraint)> constraint;
    std::function<std::string(double value, int digits)> rounded;
    std::function<std::string(const Result &result)> reason;

    /// The names and numbers of the command line.
    static Wording plain(const std::shared_ptr<const Model> &model);

    std::string number(double value) const { return rounded(value, 2); }
    /// "constraint a", "constraints a and b", "constraints a, b, c and 12 more".
    std::string constraints(const std::vector<Index> &indices) const;
};

/// "a, b and c", cut short with "and 12 more".
std::string listed(std::size_t count, const std::function<std::string(std::size_t)> &item);
std::string capitalised(std::string sentence);
/// With the decimals that tell it from 1: "0.990", "0.99997".
std::string rateText(double rate);

} // namespace qpx
