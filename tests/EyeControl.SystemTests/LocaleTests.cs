namespace EyeControl.SystemTests;

public sealed class LocaleTests
{
    [Fact]
    public void FilesAndStreams_UnderAGermanLocale_AreThoseOfTheInvariantOne() =>
        Assert.Equal(EverythingWritten("C"), EverythingWritten("de_DE.UTF-8"));

    private static string[] EverythingWritten(string locale)
    {
        using var product = new Product();
        product.Variables["LC_ALL"] = locale;
        var (signal, profile) = (product.Files.PathOf("signal.csv"), product.Files.PathOf("profile.json"));
        product.Succeed("simulate", "--out", signal, "--calibration");
        product.Succeed("calibrate", signal, "--out", profile, "--classifier", "threshold");
        return
        [
            File.ReadAllText(signal),
            File.ReadAllText(product.Files.PathOf("signal_events.tsv")),
            File.ReadAllText(profile),
            product.Succeed("detect", signal, "--profile", profile),
            product.Succeed("run", "--source", signal, "--profile", profile, "--dry-run"),
        ];
    }
}
