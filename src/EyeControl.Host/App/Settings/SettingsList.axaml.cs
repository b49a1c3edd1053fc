using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Platform.Storage;

namespace EyeControl.Host.App.Settings;

/// <summary>Settings in rows: the name and its help on the left, the editor on the right.</summary>
internal sealed partial class SettingsList : UserControl
{
    public SettingsList() => InitializeComponent();

    public double EditorWidth { get; set; } = 340;

    public IReadOnlyList<Setting> Settings
    {
        get;
        set => Rows.ItemsSource = field = value;
    } = [];

    public void Refresh()
    {
        foreach (var setting in Settings)
        {
            setting.Refresh();
        }
    }

    private void OnTextKey(object? sender, KeyEventArgs press)
    {
        if (press.Key == Key.Enter && sender is TextBox { DataContext: TextSetting setting } box)
        {
            setting.Value = box.Text;
            press.Handled = true;
        }
    }

    private async void OnChooseFile(object? sender, RoutedEventArgs click)
    {
        if (sender is Control { DataContext: TextSetting setting } && TopLevel.GetTopLevel(this) is { } window)
        {
            var files = await window.StorageProvider.OpenFilePickerAsync(new() { Title = setting.Label });
            setting.Value = files is [var chosen] ? chosen.TryGetLocalPath() : setting.Value;
        }
    }
}
