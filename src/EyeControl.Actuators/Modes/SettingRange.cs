using System.Globalization;
using EyeControl.Acquisition;

namespace EyeControl.Actuators.Modes;

/// <summary>The values that a numeric setting may take, with its name in the profile.</summary>
internal sealed record SettingRange(string Name, double Minimum, double Maximum)
{
    public static SettingRange GlideStart { get; } = new("glide_start_pixels_per_second", 2, 200);

    public static SettingRange GlideTop { get; } = new("glide_top_pixels_per_second", 50, 2000);

    public static SettingRange GlideDoubling { get; } = new("glide_doubling_seconds", 0.2, 5);

    public static SettingRange Scan { get; } = new("scan_seconds", 0.8, 10);

    public static SettingRange SequenceRest { get; } = new("sequence_rest_seconds", 2, 10);

    public static SettingRange StartOver { get; } = new("start_over_seconds", 5, 300);

    public static SettingRange Scroll { get; } = new("scroll_notches", 1, 30);

    public static SettingRange Volume { get; } = new("volume", 0, 1);

    public void Check(double value)
    {
        if (!(value >= Minimum && value <= Maximum))
        {
            throw new InputException(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"The setting {Name} is {value}; give it a value from {Minimum} to {Maximum}."
                )
            );
        }
    }
}
