namespace EyeControl.Detection;

internal static class Lab
{
    private static readonly System.Collections.Concurrent.ConcurrentDictionary<string, double> Known = new();

    public static double Knob(string name, double usual) =>
        Known.GetOrAdd(
            name,
            static (key, usual) =>
                Environment.GetEnvironmentVariable("K_" + key) is { } text
                    ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture)
                    : usual,
            usual
        );
}
