using CommunityToolkit.Mvvm.ComponentModel;

namespace EyeControl.Host.App.Settings;

/// <summary>One row of an editor. It keeps no value of its own: it shows what is in force.</summary>
internal abstract class Setting(string label) : ObservableObject
{
    public string Label => label;

    public string Help { get; init; } = "";

    public string? Icon { get; init; }

    /// <summary>Follows changes made elsewhere, and takes back an edit that was refused.</summary>
    public abstract void Refresh();
}

/// <param name="label">The setting's name.</param>
/// <param name="read">Gives the value in force.</param>
/// <param name="write">Puts a value in force; false when it was refused.</param>
internal abstract class Setting<T>(string label, Func<T> read, Func<T, bool> write) : Setting(label)
{
    private T _shown = read();

    // Differs from what is shown when an edit was tidied up, as by dropping a blank line that is still being typed.
    private T _inForce = read();

    public T Value
    {
        get => _shown;
        set
        {
            if (SetProperty(ref _shown, value))
            {
                _inForce = write(value) ? read() : value;
                OnPropertyChanged(nameof(Reading));
            }
        }
    }

    /// <summary>The value in words.</summary>
    public virtual string Reading => "";

    public override void Refresh()
    {
        if (!EqualityComparer<T>.Default.Equals(read(), _inForce))
        {
            SetProperty(ref _shown, _inForce = read(), nameof(Value));
            OnPropertyChanged(nameof(Reading));
        }
    }
}
