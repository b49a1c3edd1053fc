namespace EyeControl.Acquisition.Simulation;

/// <summary>What stays the same about one simulated person and the places of their electrodes, in every recording.</summary>
internal sealed class PersonTraits
{
    public PersonTraits(int seed)
    {
        var dice = new Dice(seed);
        GlanceDegrees = dice.Between(32, 38);
        GlanceHoldSeconds = dice.Between(0.38, 0.5);
        SaccadeSlowness = dice.Between(1, 1.25);
        BlinkSeconds = dice.Between(0.24, 0.32);
        BlinkIntervalSeconds = dice.Between(3, 6);
        EyesShutSeconds = dice.Between(0.9, 1.15);
        BrowHoldSeconds = dice.Between(0.45, 0.7);
        ReactionSeconds = dice.Between(0.3, 0.5);
        HorizontalMicrovoltsPerDegree = dice.Between(10, 18);
        VerticalMicrovoltsPerDegree = HorizontalMicrovoltsPerDegree * dice.Between(0.6, 0.85);
        UpwardShare = dice.Between(0.8, 1);
        BlinkMicrovolts = VerticalMicrovoltsPerDegree * dice.Between(32, 46);
        ShutShare = dice.Between(1.15, 1.4);
        BrowMicrovolts = dice.Between(90, 240);
        BrowLeak = dice.Between(0.25, 0.45);
        BrowShiftMicrovolts = VerticalMicrovoltsPerDegree * dice.Between(5, 12);
        VerticalInHorizontal = dice.Between(-0.1, 0.1);
        HorizontalInVertical = dice.Between(-0.14, 0.14);
        NoiseMicrovolts = dice.Between(2.5, 6);
        HumMicrovolts = dice.Between(3, 18);
        MainsHz = dice.Chance(0.5) ? 50 : 60;
        HeartRateBpm = dice.Between(60, 82);
    }

    public double GlanceDegrees { get; }

    public double GlanceHoldSeconds { get; }

    /// <summary>Saccade duration, relative to the textbook main sequence.</summary>
    public double SaccadeSlowness { get; }

    public double BlinkSeconds { get; }

    public double BlinkIntervalSeconds { get; }

    public double EyesShutSeconds { get; }

    public double BrowHoldSeconds { get; }

    /// <summary>From a cue to the start of the movement.</summary>
    public double ReactionSeconds { get; }

    public double HorizontalMicrovoltsPerDegree { get; }

    public double VerticalMicrovoltsPerDegree { get; }

    /// <summary>The size of a glance up, relative to one down.</summary>
    public double UpwardShare { get; }

    public double BlinkMicrovolts { get; }

    /// <summary>The deflection of eyes held shut, relative to a blink. The eyes roll up under the lids.</summary>
    public double ShutShare { get; }

    /// <summary>The root mean square of the forehead muscle in a raise.</summary>
    public double BrowMicrovolts { get; }

    /// <summary>The share of the forehead muscle's signal that reaches the vertical electrodes.</summary>
    public double BrowLeak { get; }

    /// <summary>The slow deflection of the vertical channel as a raise drags the skin.</summary>
    public double BrowShiftMicrovolts { get; }

    public double VerticalInHorizontal { get; }

    public double HorizontalInVertical { get; }

    public double NoiseMicrovolts { get; }

    public double HumMicrovolts { get; }

    public double MainsHz { get; }

    public double HeartRateBpm { get; }

    /// <summary>The largest deflection that a gesture gives.</summary>
    public double LargestMicrovolts =>
        Math.Max(1.1 * GlanceDegrees * HorizontalMicrovoltsPerDegree, 1.1 * BlinkMicrovolts * ShutShare);
}
