using System.Text.Json.Serialization;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Detection;
using EyeControl.Detection.Monitoring;

namespace EyeControl.Host.Profiles;

/// <summary>Everything that is particular to one person, as it is kept in one JSON file.</summary>
internal sealed record Profile
{
    public const int CurrentFormatVersion = 1;

    /// <summary>Default settings and the starter model, for a person who has not calibrated yet.</summary>
    public static Profile Starter => new() { Detection = StarterModel.Profile };

    public int FormatVersion { get; init; } = CurrentFormatVersion;

    public SourceSettings Source { get; init; } = new();

    public ControlSettings Control { get; init; } = new();

    public ChairSettings Chair { get; init; } = new();

    public MonitoringSettings Monitoring { get; init; } = new();

    /// <summary>Last in the file, since its model is long and not for editing.</summary>
    public required DetectionProfile Detection { get; init; }

    /// <summary>The keys of the file that this version does not know, as JSON, so that saving keeps them.</summary>
    [JsonIgnore]
    public string? UnknownJson { get; init; }

    /// <summary>Throws an InputException that names the first value which cannot be used.</summary>
    public void Validate()
    {
        Source.Validate();
        Control.Validate();
        Chair.Validate();
        Monitoring.Validate();
        Detection.Validate();
    }
}
