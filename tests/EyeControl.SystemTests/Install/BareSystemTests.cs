namespace EyeControl.SystemTests.Install;

/// <summary>An empty file of a library's name, found first, fails to load just as a missing library does.</summary>
public sealed class BareSystemTests : IDisposable
{
    private readonly XServer _screen = new();
    private readonly Product _product = new();

    public BareSystemTests()
    {
        _product.Variables["DISPLAY"] = _screen.Display;
        _product.Variables["LD_LIBRARY_PATH"] = _product.Files.Root;
    }

    [Fact]
    public void App_WithoutLibraries_NamesTheirPackages()
    {
        Hide("libX11.so.6", "libXi.so.6", "libfontconfig.so.1");

        AssertRefused("apt install libx11-6 .*libxi6 .*libfontconfig1");
    }

    [Fact]
    public void App_WithoutFonts_NamesTheirPackage()
    {
        _product.Variables["FONTCONFIG_FILE"] = _product.Files.Write(
            "fonts.conf",
            $"<fontconfig><cachedir>{_product.Files.Root}</cachedir></fontconfig>"
        );

        AssertRefused("apt install fonts-dejavu-core");
    }

    [Fact]
    public void App_WithoutIcu_WarnsAndOpens()
    {
        Hide([.. Enumerable.Range(50, 70).Select(version => $"libicui18n.so.{version}"), "libicui18n.so"]);

        using var app = _product.Start("app", "--source", "sim");

        _screen.WaitForWindow("^EyeControl$");
        Assert.Matches(@"\AWarning: The ICU library is missing.*\n\z", app.Error);
    }

    public void Dispose()
    {
        _screen.Dispose();
        _product.Dispose();
    }

    private void Hide(params string[] libraries) => Array.ForEach(libraries, name => _product.Files.Write(name, ""));

    private void AssertRefused(string pattern)
    {
        var result = _product.Run("app", "--source", "sim");

        Assert.Equal(2, result.ExitCode);
        Assert.Matches($@"\AThe windows cannot open .*{pattern}.*\n\z", result.Error);
    }
}
