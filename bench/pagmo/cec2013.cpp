// Times pagmo::cec2013. The input is "dimension count", that many points, and then function numbers. Each is answered
// with a line: the seconds per evaluation, then the value at each point.
// The other half is Nadir.Benchmarks/Suites/Cec2013Comparison.cs.
#include <chrono>
#include <iostream>
#include <vector>

#include <pagmo/problems/cec2013.hpp>

int main()
{
    unsigned dimension, count;
    std::cin >> dimension >> count;
    std::vector<pagmo::vector_double> points(count, pagmo::vector_double(dimension));
    for (auto &point : points) {
        for (auto &coordinate : point) std::cin >> coordinate;
    }

    std::cout.precision(17);
    std::vector<double> values(count);
    for (unsigned number; std::cin >> number;) {
        // Called directly: wrapping it in a pagmo::problem would add checks and a counter.
        const pagmo::cec2013 function(number, dimension);
        const auto began = std::chrono::steady_clock::now();
        for (unsigned i = 0; i < count; ++i) values[i] = function.fitness(points[i])[0];
        const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - began;

        std::cout << elapsed.count() / count;
        for (const auto value : values) std::cout << ' ' << value;
        std::cout << std::endl;
    }
}
