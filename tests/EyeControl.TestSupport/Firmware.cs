using System.Collections.Concurrent;
using System.Security.Cryptography;
using Xunit;

namespace EyeControl.TestSupport;

/// <summary>Compiles what is under <c>firmware/</c>, once for each version of its source.</summary>
public static class Firmware
{
    private static readonly ConcurrentDictionary<string, Lazy<string>> Folders = new();

    /// <summary>The path of the program that simulates an Uno.</summary>
    public static string Simulator()
    {
        Requires.Tool("gcc");
        Assert.SkipUnless(Directory.Exists("/usr/include/simavr"), "libsimavr-dev is missing; tests/run installs it.");
        return Path.Combine(Built("simavr"), "uno");
    }

    /// <summary>The path of a sketch's ELF file.</summary>
    public static string Sketch(string name)
    {
        Requires.Tool("arduino-builder");
        Requires.Tool("avr-gcc");
        return Path.Combine(Built(name), $"{name}.elf");
    }

    private static string Built(string name) => Folders.GetOrAdd(name, _ => new(() => Build(name))).Value;

    private static string Build(string name)
    {
        var script = Repository.PathOf("firmware/build");
        var sources = Directory.GetFiles(Repository.PathOf($"firmware/{name}"), "*", SearchOption.AllDirectories);
        var hash = SHA256.HashData([.. sources.Order().Append(script).SelectMany(File.ReadAllBytes)]);
        var folder = Repository.PathOf($"artifacts/firmware/{name}-{Convert.ToHexString(hash, 0, 6)}");
        if (Directory.Exists(folder))
        {
            return folder;
        }
        // Another test project may be building the same thing, so the folder appears whole or not at all.
        var draft = $"{folder}.{Environment.ProcessId}";
        var result = ChildProcess.Run("sh", script, name, draft);
        Assert.True(result.ExitCode == 0, $"firmware/{name} did not compile: {result.Error}");
        Assert.DoesNotMatch($@"(sketch|firmware/{name})/\S+ warning:", result.Error);
        try
        {
            Directory.Move(draft, folder);
        }
        catch (IOException) when (Directory.Exists(folder))
        {
            Directory.Delete(draft, recursive: true);
        }
        return folder;
    }
}
