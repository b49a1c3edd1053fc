using EyeControl.Acquisition.Signals;
using static EyeControl.Acquisition.FrontEnds.FilterStage;

namespace EyeControl.Acquisition.FrontEnds;

/// <summary>The five published amplifier designs, and their variants. docs/hardware.md names the papers.</summary>
internal static class FrontEndPresets
{
    private const double MainsNotchQ = 6;

    private static readonly FilterStage[] MagdalenaSlowBand =
    [
        Notch(60, MainsNotchQ),
        HighPass(1, 0.15),
        LowPass(5, 40),
    ];
    private static readonly FilterStage[] MagdalenaMuscleBand =
    [
        Notch(60, MainsNotchQ),
        HighPass(2, 20),
        LowPass(2, 500),
    ];

    /// <summary>AD620, horizontal and vertical EOG.</summary>
    public static FrontEndPreset Dhaka { get; } =
        new()
        {
            Name = "dhaka",
            Channels = Wired(ChannelRole.Heog, ChannelRole.Veog),
            Gain = 500,
            MainsHz = 50,
            AnalogueStages = [HighPass(1, 0.016), LowPass(1, 48.2)],
            DigitalStages = [Equiripple(40, 45)],
        };

    /// <summary>INA128 teaching board, one EOG channel.</summary>
    public static FrontEndPreset Magdalena { get; } =
        new()
        {
            Name = "magdalena",
            Channels = Wired(ChannelRole.Heog),
            Gain = 500 * 28,
            MainsHz = 60,
            AnalogueStages = MagdalenaSlowBand,
            DigitalStages = MagdalenaSlowBand,
        };

    /// <summary>Five electrodes in a mask, both EOG channels and frontalis EMG.</summary>
    public static FrontEndPreset Mask { get; } =
        new()
        {
            Name = "mask",
            Channels = Wired(ChannelRole.Heog, ChannelRole.Veog, ChannelRole.Emg),
            Gain = 114.63 * 13.19,
            MainsHz = 60,
            AnalogueStages = [HighPass(1, 5.5), LowPass(2, 120)],
            DigitalStages = [Notch(60, MainsNotchQ)],
        };

    /// <summary>Three stages, horizontal EOG only.</summary>
    public static FrontEndPreset Hyderabad { get; } =
        new()
        {
            Name = "hyderabad",
            Channels = Wired(ChannelRole.Heog),
            Gain = 10 * 48 * 7.9,
            MainsHz = 50,
            AnalogueStages = [HighPass(1, 0.05), LowPass(1, 30)],
            DigitalStages = [Notch(50, MainsNotchQ), HighPass(1, 0.05), LowPass(1, 30)],
        };

    /// <summary>INA128, vertical EOG only.</summary>
    public static FrontEndPreset Sastra { get; } =
        new()
        {
            Name = "sastra",
            Channels = Wired(ChannelRole.Veog),
            Gain = 50 * 100,
            MainsHz = 50,
            AnalogueStages = [HighPass(1, 0.1), LowPass(1, 70)],
            DigitalStages = [Notch(50, MainsNotchQ), HighPass(1, 0.1), LowPass(1, 70)],
        };

    /// <summary>Each design as it is wired for eye control.</summary>
    public static IReadOnlyList<FrontEndPreset> ForControl { get; } = [Dhaka, Magdalena, Mask, Hyderabad, Sastra];

    public static IReadOnlyList<FrontEndPreset> All { get; } =
    [
        .. ForControl,
        Variant(Dhaka, ChannelRole.Ecg),
        Variant(Dhaka, ChannelRole.Emg) with
        {
            DigitalStages = [Equiripple(100, 105)],
        },
        Variant(Magdalena, ChannelRole.Ecg) with
        {
            Gain = 500 * 5,
        },
        Variant(Magdalena, ChannelRole.Eeg),
        Variant(Magdalena, ChannelRole.Emg) with
        {
            Gain = 500 * 2,
            AnalogueStages = MagdalenaMuscleBand,
            DigitalStages = MagdalenaMuscleBand,
        },
        Variant(Sastra, ChannelRole.Eeg),
        Sastra with
        {
            Name = "sastra-parts",
            // The narrow band that its listed parts give.
            AnalogueStages = [HighPass(1, 2.8), LowPass(1, 10.3)],
        },
    ];

    public static FrontEndPreset Named(string name) =>
        All.FirstOrDefault(preset => preset.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"There is no front end called '{name}'; choose one of {string.Join(", ", All.Select(preset => preset.Name))}."
        );

    private static FrontEndPreset Variant(FrontEndPreset design, ChannelRole role) =>
        design with
        {
            Name = $"{design.Name}-{role.ToSnakeCase()}",
            Channels = Wired(role),
        };

    private static Channel[] Wired(params ChannelRole[] roles) =>
        Array.ConvertAll(roles, role => new Channel(role.ToSnakeCase(), role, "uV"));
}
