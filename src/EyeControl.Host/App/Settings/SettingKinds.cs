using System.Windows.Input;
using CommunityToolkit.Mvvm.Input;

namespace EyeControl.Host.App.Settings;

internal sealed class SwitchSetting(string label, Func<bool> read, Func<bool, bool> write)
    : Setting<bool>(label, read, write);

internal sealed class SliderSetting(string label, Func<double> read, Func<double, bool> write)
    : Setting<double>(label, read, write)
{
    public double Minimum { get; init; }

    public double Maximum { get; init; } = 1;

    public double Step { get; init; } = 0.05;

    /// <summary>A custom numeric format, with the unit.</summary>
    public string Format { get; init; } = "0%";

    public override string Reading => Value.ToString(Format, System.Globalization.CultureInfo.InvariantCulture);
}

/// <summary>One of a few named options. Its value is the option's position.</summary>
internal sealed class ChoiceSetting(string label, IReadOnlyList<string> options, Func<int> read, Func<int, bool> write)
    : Setting<int>(label, read, write)
{
    public IReadOnlyList<string> Options => options;

    public static ChoiceSetting Of<T>(
        string label,
        (T Value, string Name)[] options,
        Func<T> read,
        Func<T, bool> write,
        string help = "",
        string? icon = null
    ) =>
        new(
            label,
            [.. options.Select(option => option.Name)],
            () => Array.FindIndex(options, option => Equals(option.Value, read())),
            index => index >= 0 && write(options[index].Value)
        )
        {
            Help = help,
            Icon = icon,
        };
}

/// <summary>One line, put in force on Enter or on leaving the box.</summary>
internal sealed class TextSetting(string label, Func<string?> read, Func<string?, bool> write)
    : Setting<string?>(label, () => read() ?? "", text => write(string.IsNullOrWhiteSpace(text) ? null : text.Trim()))
{
    public string Placeholder { get; init; } = "";

    /// <summary>The text is a file's path, so a button to choose one is offered.</summary>
    public bool IsPath { get; init; }
}

/// <summary>A list with one entry a line, put in force as it is typed.</summary>
internal sealed class LinesSetting(string label, Func<IReadOnlyList<string>> read, Func<string[], bool> write)
    : Setting<string?>(
        label,
        () => string.Join('\n', read()),
        text => write((text ?? "").Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
    );

internal sealed class ButtonSetting(string label, string buttonText, Action act) : Setting(label)
{
    public string ButtonText => buttonText;

    public ICommand Command { get; } = new RelayCommand(act);

    public override void Refresh() { }
}
