using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;

namespace EyeControl.Host.App;

/// <summary>The palette, for controls that draw themselves.</summary>
internal static class ThemeBrushes
{
    /// <summary>The brush of this name in Palette.axaml, in the element's present theme.</summary>
    public static ISolidColorBrush Brush(this StyledElement element, string name) =>
        Application.Current?.FindResource(element.ActualThemeVariant, name) as ISolidColorBrush ?? Brushes.Gray;
}
