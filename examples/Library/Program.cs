// The pressure vessel of pressure-vessel.toml, from C#:  dotnet run --project examples/Library
using Nadir;

Variable[] variables =
[
    Variable.Stepped("shell", 0.0625, 6.1875, step: 0.0625),
    Variable.Stepped("head", 0.0625, 6.1875, step: 0.0625),
    Variable.Real("radius", 10, 200),
    Variable.Real("length", 10, 200),
];

var vessel = Problem.Minimize(x => Cost(x[0], x[1], x[2], x[3]), variables)
    .SubjectTo(x => 0.0193 * x[2] - x[0])
    .SubjectTo(x => 0.00954 * x[2] - x[1])
    .SubjectTo(x => 1_296_000 - Volume(x[2], x[3]));

var result = Solver.Solve(vessel, options: new() { MaxEvaluations = 20_000, Seed = 1 });
Console.WriteLine(result);
return result.IsFeasible ? 0 : 1;

static double Cost(double shell, double head, double radius, double length) =>
    0.6224 * shell * radius * length + 1.7781 * head * radius * radius
        + shell * shell * (3.1661 * length + 19.84 * radius);

static double Volume(double radius, double length) => Math.PI * radius * radius * (length + 4 * radius / 3);
