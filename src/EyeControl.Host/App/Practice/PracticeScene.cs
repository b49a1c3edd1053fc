using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Host.App.Practice;

/// <summary>A pretend screen with a target that shrinks each time it is hit, and a pad to type on.</summary>
internal sealed record PracticeScene
{
    private const int LongestText = 200;
    private static readonly int[] TargetSizes = [120, 96, 72, 56, 40, 28, 20];
    private static readonly PixelPoint[] TargetPlaces =
    [
        new(210, 330),
        new(880, 500),
        new(610, 230),
        new(120, 520),
        new(440, 460),
        new(330, 210),
    ];

    public static PixelRect Screen { get; } = new(0, 0, 1100, 620);

    public static PixelRect Pad { get; } = new(14, 14, 470, 92);

    /// <summary>A button that hands over the real computer, so that a user left alone here is not stranded.</summary>
    public static PixelRect Exit { get; } = new(498, 14, 244, 92);

    public int Hits { get; init; }

    public int Misses { get; init; }

    public string Text { get; init; } = "";

    public PixelPoint? LastMiss { get; init; }

    public PixelRect Target
    {
        get
        {
            var (centre, size) = (TargetPlaces[Hits % TargetPlaces.Length], TargetSizes[Hits % TargetSizes.Length]);
            return new PixelRect(centre.X - size / 2, centre.Y - size / 2, size, size);
        }
    }

    public PracticeScene After(ControlAction action) =>
        action switch
        {
            ClickAction click when Target.Contains(new(click.X, click.Y)) => this with
            {
                Hits = Hits + 1,
                LastMiss = null,
            },
            ClickAction click => this with { Misses = Misses + 1, LastMiss = new(click.X, click.Y) },
            TypeAction typed => With(Text + typed.Text),
            KeyAction { Chord: { Key: "Backspace", Modifiers: KeyModifiers.None } } => With(
                Text[..Math.Max(0, Text.Length - 1)]
            ),
            KeyAction { Chord.Key: "Enter" } => With(""),
            _ => this,
        };

    private PracticeScene With(string text) => this with { Text = text[Math.Max(0, text.Length - LongestText)..] };
}
