using Avalonia;
using Avalonia.Markup.Xaml;

namespace EyeControl.Host.App;

internal sealed class EyeControlApplication : Application
{
    public override void Initialize() => AvaloniaXamlLoader.Load(this);
}
