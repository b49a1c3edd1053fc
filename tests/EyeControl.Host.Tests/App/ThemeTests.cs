using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.Styling;
using EyeControl.Host.App;

namespace EyeControl.Host.Tests.App;

public sealed class ThemeTests
{
    private const string TextOnGround =
        "Ink/Ground Ink/Surface Ink/Raised Ink/AccentSoft Muted/Ground Muted/Surface OnAccent/Accent Accent/Surface "
        + "Good/GoodSoft Warn/WarnSoft Bad/BadSoft RailInk/Rail RailMuted/Rail Rail/Amber";

    private const string MarkOnGround = "Edge/Surface Series0/Surface Series1/Surface Series2/Surface Series3/Surface";

    /// <summary>WCAG asks 7 to 1 of text at its strictest level, and 3 to 1 of marks.</summary>
    [AvaloniaTheory]
    [InlineData(false, TextOnGround, 7)]
    [InlineData(true, TextOnGround, 7)]
    [InlineData(false, MarkOnGround, 3)]
    [InlineData(true, MarkOnGround, 3)]
    public void Palette_InBothThemes_HasHighContrast(bool isDark, string pairs, double least)
    {
        var scope = new ThemeVariantScope { RequestedThemeVariant = isDark ? ThemeVariant.Dark : ThemeVariant.Light };
        Assert.All(pairs.Split(' '), pair =>
        {
            var levels = pair.Split('/').Select(name => Luminance(scope.Brush(name).Color) + 0.05).ToArray();
            Assert.InRange(levels.Max() / levels.Min(), least, 21);
        });
    }

    private static double Luminance(Avalonia.Media.Color color) =>
        0.2126 * Linear(color.R) + 0.7152 * Linear(color.G) + 0.0722 * Linear(color.B);

    private static double Linear(byte level) =>
        level <= 10 ? level / 255.0 / 12.92 : Math.Pow((level / 255.0 + 0.055) / 1.055, 2.4);
}
