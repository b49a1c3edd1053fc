using EyeControl.Acquisition;
using EyeControl.Acquisition.FrontEnds;

namespace EyeControl.Host.Profiles;

/// <summary>The profile's <c>source</c> section. Whatever is left out is found by itself.</summary>
internal sealed record SourceSettings
{
    /// <summary>The board's port, used when no source is named.</summary>
    public string? Port { get; init; }

    public int? Baud { get; init; }

    /// <summary>The kind of board, as <c>--board</c> names it.</summary>
    public string? Board { get; init; }

    public string? FrontEnd { get; init; }

    /// <summary>The amplifier's total gain, which turns counts into microvolts.</summary>
    public double? Gain { get; init; }

    /// <summary>The channels' roles, as <c>--channels</c> gives them.</summary>
    public string? Channels { get; init; }

    public double? RateHz { get; init; }

    public FrontEndPreset? FindFrontEnd() => FrontEnd is null ? null : FrontEndPresets.Named(FrontEnd);

    public void Validate()
    {
        _ = FindFrontEnd();
        if (Baud is <= 0)
        {
            throw new InputException($"The baud rate is {Baud}; give one such as 115200, or leave it out.");
        }
        if (Gain is { } gain && !(double.IsFinite(gain) && gain > 0))
        {
            throw new InputException($"The gain is {gain}; give a factor above 0, or leave it out.");
        }
        if (RateHz is { } rate && !(double.IsFinite(rate) && rate > 0))
        {
            throw new InputException($"The sample rate is {rate}; give it in samples a second, or leave it out.");
        }
    }
}
