// The tests run in turn, so that each has the whole heap.
[assembly: CollectionBehavior(DisableTestParallelization = true)]
