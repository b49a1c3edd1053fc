using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Media.Imaging;
using Avalonia.Styling;
using Avalonia.Threading;

namespace EyeControl.Host.Tests.App;

/// <summary>Draws a screen in both themes into artifacts/screenshots, for people to look at.</summary>
internal static class Screenshot
{
    public static void Save(Control screen, string name, Action? refresh = null)
    {
        var window = Show(screen);
        var folder = Directory.CreateDirectory(Repository.PathOf("artifacts/screenshots")).FullName;
        foreach (var (theme, suffix) in new[] { (ThemeVariant.Dark, "dark"), (ThemeVariant.Light, "light") })
        {
            window.RequestedThemeVariant = theme;
            refresh?.Invoke();
            using var frame = window.CaptureRenderedFrame();
            Assert.NotNull(frame);
            frame.Save(Path.Combine(folder, $"{name}-{suffix}.png"), new PngBitmapEncoderOptions());
        }
    }

    /// <summary>Lays the control out in its window, or in a new one with the room that the shell gives a page.</summary>
    public static Window Show(Control screen)
    {
        var window =
            TopLevel.GetTopLevel(screen) as Window
            ?? new Window
            {
                Width = 1008,
                Height = 716,
                Padding = new Thickness(28, 20, 28, 24),
                Content = screen,
            };
        window.Show();
        Dispatcher.UIThread.RunJobs();
        return window;
    }
}
