using EyeControl.Acquisition;

namespace EyeControl.Host.App.Startup;

/// <summary>One app for each home folder, since two would fight over the board. A second one brings the first forward.</summary>
internal sealed class SingleInstance : IDisposable
{
    private readonly FileStream _lock;
    private readonly string _knockPath;

    private SingleInstance(FileStream heldLock, string knockPath) => (_lock, _knockPath) = (heldLock, knockPath);

    /// <summary>Null when the app is open already; that one is then asked to show itself.</summary>
    public static SingleInstance? Claim(string homeFolder)
    {
        var lockPath = Path.Combine(homeFolder, ".app-lock");
        var knockPath = Path.Combine(homeFolder, ".app-knock");
        try
        {
            Directory.CreateDirectory(homeFolder);
            return new SingleInstance(
                File.Open(lockPath, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None),
                knockPath
            );
        }
        catch (IOException) when (File.Exists(lockPath))
        {
            File.WriteAllBytes(knockPath, []);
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
}
