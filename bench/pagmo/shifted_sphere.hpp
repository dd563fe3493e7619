#pragma once

#include <cmath>
#include <utility>

#include <pagmo/types.hpp>

using pagmo::vector_double;

struct shifted_sphere {
    vector_double shift;

    explicit shifted_sphere(unsigned dimension = 1)
    {
        for (unsigned j = 1; j <= dimension; ++j) shift.push_back(60 * std::sin(j));
    }

    vector_double fitness(const vector_double &x) const
    {
        double sum = 0;
        for (std::size_t j = 0; j < x.size(); ++j) sum += (x[j] - shift[j]) * (x[j] - shift[j]);
        return {sum};
    }

    std::pair<vector_double, vector_double> get_bounds() const
    {
        return {vector_double(shift.size(), -100), vector_double(shift.size(), 100)};
    }
};
