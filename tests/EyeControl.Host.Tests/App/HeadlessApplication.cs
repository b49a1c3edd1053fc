using Avalonia;
using Avalonia.Headless;
using EyeControl.Host.App;
using EyeControl.Host.Tests.App;

[assembly: AvaloniaTestApplication(typeof(HeadlessApplication))]
[assembly: AvaloniaTestIsolation(AvaloniaTestIsolationLevel.PerAssembly)]

namespace EyeControl.Host.Tests.App;

/// <summary>The real application and theme, drawn by Skia into memory.</summary>
public static class HeadlessApplication
{
    public static AppBuilder BuildAvaloniaApp() =>
        AppBuilder
            .Configure<EyeControlApplication>()
            .UseSkia()
            .UseHarfBuzz()
            .WithInterFont()
            .UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false });
}
