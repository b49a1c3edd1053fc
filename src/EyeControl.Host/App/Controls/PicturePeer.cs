using Avalonia.Automation.Peers;
using Avalonia.Controls;

namespace EyeControl.Host.App.Controls;

/// <summary>Lets a screen reader find a control that draws itself, as an image with a name.</summary>
internal sealed class PicturePeer(Control owner) : ControlAutomationPeer(owner)
{
    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Image;
}
