using System.Runtime.Versioning;
using EyeControl.Host.App.Startup;
using Microsoft.Win32;

namespace EyeControl.Host.App.Native.Windows;

[SupportedOSPlatform("windows")]
internal sealed class WindowsLoginItem : ILoginItem
{
    private const string RunKey = @"Software\Microsoft\Windows\CurrentVersion\Run";
    private const string ValueName = "EyeControl";

    public bool IsEnabled => Registry.GetValue($@"HKEY_CURRENT_USER\{RunKey}", ValueName, null) is not null;

    public void Enable(IReadOnlyList<string> command)
    {
        using var key = Registry.CurrentUser.CreateSubKey(RunKey);
        key.SetValue(ValueName, string.Join(' ', command.Select(word => $"\"{word}\"")));
    }

    public void Disable()
    {
        using var key = Registry.CurrentUser.CreateSubKey(RunKey);
        key.DeleteValue(ValueName, throwOnMissingValue: false);
    }
}
