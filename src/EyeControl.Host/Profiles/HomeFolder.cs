namespace EyeControl.Host.Profiles;

/// <summary>Where profiles, recordings and logs are kept. A folder is made when something is first written to it.</summary>
internal sealed record HomeFolder(string Root)
{
    /// <summary>EYECONTROL_HOME, or else a folder among the user's application data.</summary>
    public static HomeFolder Default =>
        new(
            Environment.GetEnvironmentVariable("EYECONTROL_HOME") is { } moved && !string.IsNullOrWhiteSpace(moved)
                ? Path.GetFullPath(moved)
                : Path.Combine(
                    Environment.GetFolderPath(
                        Environment.SpecialFolder.LocalApplicationData,
                        Environment.SpecialFolderOption.DoNotVerify
                    ),
                    OperatingSystem.IsWindows() ? "EyeControl" : "eyecontrol"
                )
        );

    public string Profiles => Path.Combine(Root, "profiles");

    public string Recordings => Path.Combine(Root, "recordings");

    public string Logs => Path.Combine(Root, "logs");
}
