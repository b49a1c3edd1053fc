using System.Diagnostics;
using EyeControl.Acquisition;

namespace EyeControl.Host.App.Startup;

/// <summary>One app for each home folder, since two would fight over the board. A second one brings the first forward.</summary>
internal sealed class SingleInstance : IDisposable
{
    private static readonly TimeSpan RetryAfter = TimeSpan.FromMilliseconds(50);

    private readonly FileStream _lock;
    private readonly string _knockPath;

    private SingleInstance(FileStream heldLock, string knockPath) => (_lock, _knockPath) = (heldLock, knockPath);

    /// <summary>Null when the app is open already; that one is then asked to show itself.</summary>
    /// <param name="homeFolder">Holds the lock.</param>
    /// <param name="patience">How long to wait for the lock, which an app that has just died may still hold.</param>
    public static SingleInstance? Claim(string homeFolder, TimeSpan patience = default)
    {
        var waited = Stopwatch.StartNew();
        SingleInstance? instance;
        while ((instance = TryClaim(homeFolder)) is null && waited.Elapsed < patience)
        {
            Thread.Sleep(RetryAfter);
        }
        if (instance is null)
        {
            File.WriteAllBytes(KnockPathIn(homeFolder), []);
        }
        return instance;
    }

    /// <summary>Whether someone has tried to open the app since this was last asked.</summary>
    public bool TakeKnock()
    {
        var hasKnocked = File.Exists(_knockPath);
        if (hasKnocked)
        {
            File.Delete(_knockPath);
        }
        return hasKnocked;
    }

    public void Dispose() => _lock.Dispose();

    private static string KnockPathIn(string homeFolder) => Path.Combine(homeFolder, ".app-knock");

    private static SingleInstance? TryClaim(string homeFolder)
    {
        var lockPath = Path.Combine(homeFolder, ".app-lock");
        try
        {
            Directory.CreateDirectory(homeFolder);
            return new SingleInstance(
                File.Open(lockPath, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None),
                KnockPathIn(homeFolder)
            );
        }
        catch (IOException) when (File.Exists(lockPath))
        {
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"The folder '{homeFolder}' cannot be written; set EYECONTROL_HOME to one that can.",
                error
            );
        }
    }
}
