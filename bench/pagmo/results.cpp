// Prints the median error of pagmo's algorithms on a 10-D shifted sphere, from 101 runs of 6,000 evaluations.
// These are the figures in tests/Nadir.Tests/Classic/IndependentResultTests.cs. From the repository's root:
//   source bench/pagmo/build.sh && "$(build_driver results)"
#include <algorithm>
#include <iostream>
#include <vector>

#include <pagmo/algorithms/bee_colony.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/pso_gen.hpp>
#include <pagmo/algorithms/sga.hpp>
#include <pagmo/algorithms/simulated_annealing.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

#include "shifted_sphere.hpp"

template <typename Algorithm> void report(const char *name, Algorithm algorithm, unsigned size = 60)
{
    std::vector<double> errors;
    for (unsigned seed = 1; seed <= 101; ++seed) {
        algorithm.set_seed(1000 + seed);
        errors.push_back(algorithm.evolve(pagmo::population{pagmo::problem{shifted_sphere{10}}, size, seed}).champion_f()[0]);
    }
    std::sort(errors.begin(), errors.end());
    std::cout << name << ": " << errors[50] << '\n';
}

int main()
{
    report("de rand/1/bin", pagmo::de(99, 0.5, 0.9, 7, 0, 0));
    report("de rand/1/exp", pagmo::de(99, 0.5, 0.9, 2, 0, 0));
    report("de best/1/exp", pagmo::de(99, 0.5, 0.5, 1, 0, 0));
    report("de current-to-best/1/exp", pagmo::de(99, 0.5, 0.5, 3, 0, 0));
    report("de best/2/bin", pagmo::de(99, 0.5, 0.9, 9, 0, 0));
    report("de rand/2/bin", pagmo::de(99, 0.5, 0.9, 10, 0, 0));
    report("pso global", pagmo::pso_gen(99, 0.7, 1.5, 1.5, 0.5, 1, 1));
    report("pso ring", pagmo::pso_gen(99, 0.7, 1.5, 1.5, 0.5, 1, 2, 2));
    report("ga", pagmo::sga(99, 0.9, 20, 0.1, 20, 2, "sbx", "polynomial", "tournament"));
    report("sa", pagmo::simulated_annealing(100, 0.01, 10, 3, 20, 1), 1);
    report("abc", pagmo::bee_colony(150, 200), 20);
}
