using CsCheck;

namespace EyeControl.TestSupport;

public static class Seeded
{
    /// <summary>The same cases on every run. CsCheck's own seed fixes only the first of them.</summary>
    public static List<T> Cases<T>(this Gen<T> generator, int count, ulong seed = 1)
    {
        var random = new PCG(stream: 1, seed);
        return [.. Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _))];
    }
}
