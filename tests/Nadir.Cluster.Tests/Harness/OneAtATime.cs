// A test runs up to five processes, which take each other's silence for death if they are starved.
[assembly: CollectionBehavior(DisableTestParallelization = true)]
