using System.Text.Json;
using System.Text.Json.Serialization;
using EyeControl.Acquisition;

namespace EyeControl.Host.App.Settings;

internal enum Appearance
{
    System,
    Light,
    Dark,
}

/// <summary>What belongs to this computer and not to a person: <c>app.json</c> in the home folder.</summary>
internal sealed record Preferences
{
    public const double SmallestPanels = 0.75;
    public const double LargestPanels = 2;

    private static readonly JsonSerializerOptions Format = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        PropertyNameCaseInsensitive = true,
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        WriteIndented = true,
        Converters =
        {
            new JsonStringEnumConverter<Appearance>(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false),
        },
    };

    public Appearance Appearance { get; init; }

    /// <summary>The size of the user's panels and keyboard; 1 is normal.</summary>
    public double PanelScale
    {
        get;
        init => field = Math.Clamp(value, SmallestPanels, LargestPanels);
    } = 1;

    /// <summary>The computer has been handed to the user, so a start waits for the board and hands it over again, paused.</summary>
    public bool ResumesControl { get; init; }

    public static Preferences Load(string homeFolder, Action<string> warn)
    {
        var path = PathIn(homeFolder);
        try
        {
            return File.Exists(path)
                ? JsonSerializer.Deserialize<Preferences>(TextFile.ReadAllText(path), Format) ?? new()
                : new();
        }
        catch (Exception error)
            when (error is JsonException or InputException or IOException or UnauthorizedAccessException)
        {
            warn($"'{path}' cannot be read, so the app looks as it did at first; choose again under This computer.");
            // Better to offer control, paused, than to leave a user who had it without.
            return new() { ResumesControl = true };
        }
    }

    public void Save(string homeFolder) =>
        AtomicFile.WriteAllText(PathIn(homeFolder), JsonSerializer.Serialize(this, Format));

    private static string PathIn(string homeFolder) => Path.Combine(homeFolder, "app.json");
}
