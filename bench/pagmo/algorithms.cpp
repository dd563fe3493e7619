// Times pagmo's algorithms on a shifted sphere. Each input line, "algorithm dimension generations runs", is answered
// with the seconds per evaluation, set-up included. The other half is Nadir.Benchmarks/Speed/PagmoComparison.cs.
#include <chrono>
#include <iostream>
#include <stdexcept>
#include <string>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/bee_colony.hpp>
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/gwo.hpp>
#include <pagmo/algorithms/pso.hpp>
#include <pagmo/algorithms/sade.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

#include "shifted_sphere.hpp"

// pagmo's defaults, but for the tolerances, which are 0 so that no run ends early.
pagmo::algorithm named(const std::string &name, unsigned generations, unsigned seed)
{
    if (name == "de") return pagmo::algorithm{pagmo::de(generations, 0.8, 0.9, 2, 0, 0, seed)};
    if (name == "sade") return pagmo::algorithm{pagmo::sade(generations, 2, 1, 0, 0, false, seed)};
    if (name == "pso") return pagmo::algorithm{pagmo::pso(generations, 0.7298, 2.05, 2.05, 0.5, 5, 2, 4, false, seed)};
    if (name == "gwo") return pagmo::algorithm{pagmo::gwo(generations, seed)};
    // A generation of bees makes two evaluations per member.
    if (name == "bee_colony") return pagmo::algorithm{pagmo::bee_colony(generations / 2, 20, seed)};
    if (name == "cmaes") return pagmo::algorithm{pagmo::cmaes(generations, -1, -1, -1, -1, 0.5, 0, 0, false, true, seed)};
    throw std::invalid_argument("unknown algorithm " + name);
}

int main()
{
    std::string name;
    unsigned dimension, generations, runs, seed = 0;
    while (std::cin >> name >> dimension >> generations >> runs) {
        const shifted_sphere sphere{dimension};
        unsigned long long evaluations = 0;
        const auto began = std::chrono::steady_clock::now();
        for (unsigned run = 0; run < runs; ++run, ++seed) {
            const pagmo::population start{pagmo::problem{sphere}, 50, seed};
            evaluations += named(name, generations, seed).evolve(start).get_problem().get_fevals();
        }
        const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - began;
        std::cout << elapsed.count() / evaluations << std::endl;
    }
}
