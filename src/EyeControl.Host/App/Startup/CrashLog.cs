using System.Globalization;

namespace EyeControl.Host.App.Startup;

/// <summary>The times at which the app died, kept on disk so that a restart cannot turn into a loop.</summary>
internal sealed class CrashLog(string folder)
{
    public const int MostRestarts = 3;
    public static readonly TimeSpan Memory = TimeSpan.FromMinutes(10);

    public string FilePath { get; } = Path.Combine(folder, "crashes.log");

    /// <summary>Notes a crash, and tells whether another start is allowed. With no way to count, it is not.</summary>
    public bool NoteCrashAndMayRestart(DateTimeOffset now, bool hasFrozen = false)
    {
        try
        {
            Directory.CreateDirectory(folder);
            File.AppendAllLines(
                FilePath,
                [
                    hasFrozen ? "The app stopped responding, and was ended." : "",
                    now.ToString("O", CultureInfo.InvariantCulture),
                ]
            );
            return File.ReadLines(FilePath).Count(line => IsRecent(line, now)) <= MostRestarts;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    public void Describe(object failure)
    {
        Directory.CreateDirectory(folder);
        File.AppendAllText(FilePath, $"{failure}{Environment.NewLine}");
    }

    private static bool IsRecent(string line, DateTimeOffset now) =>
        DateTimeOffset.TryParseExact(line, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
        && (now - time).Duration() < Memory;
}
