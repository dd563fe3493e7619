using Nadir.Benchmarks;

var measurements = typeof(Measurement).Assembly.GetTypes()
    .Where(type => type.IsSubclassOf(typeof(Measurement)) && !type.IsAbstract)
    .Select(type => (Measurement)Activator.CreateInstance(type)!)
    .OrderBy(measurement => measurement.Name)
    .ToList();

if (measurements.Find(measurement => measurement.Name == args.FirstOrDefault()) is { } chosen)
{
    chosen.Run(args[1..]);
    return 0;
}

Console.Error.WriteLine("Name a benchmark:");
foreach (var measurement in measurements) Console.Error.WriteLine($"  {measurement.Name,-16}{measurement.Summary}");
return 2;
