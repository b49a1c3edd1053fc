// Most of these tests wait for another process, so more of them fit than there are cores.
[assembly: CollectionBehavior(MaxParallelThreads = 3)]
