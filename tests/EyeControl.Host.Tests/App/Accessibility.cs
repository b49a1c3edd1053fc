using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.VisualTree;
using EyeControl.Host.App.Controls;

namespace EyeControl.Host.Tests.App;

internal static class Accessibility
{
    /// <summary>Fails unless a screen reader would find a name for everything that can be operated or looked at.</summary>
    public static void AssertNamed(Control screen)
    {
        Screenshot.Show(screen);
        var nameless = screen
            .GetVisualDescendants()
            .OfType<Control>()
            .Where(control => control.TemplatedParent is null && control.IsEffectivelyVisible)
            .Select(control => (Control: control, Peer: ControlAutomationPeer.CreatePeerForElement(control)))
            .Where(found => NeedsName(found.Control, found.Peer) && !IsWords(found.Peer.GetName()))
            .Select(found =>
                $"{found.Control.GetType().Name} in {found.Control.FindAncestorOfType<UserControl>()?.GetType().Name}"
            );
        Assert.Empty(nameless);
    }

    public static IEnumerable<string> WordsIn(Control screen) =>
        screen
            .GetVisualDescendants()
            .OfType<TextBlock>()
            .Where(block => block.IsEffectivelyVisible)
            .Select(block => block.Text ?? "");

    private static bool NeedsName(Control control, AutomationPeer peer) =>
        peer is PicturePeer || control is Button or TextBox or ComboBox or RangeBase or NumericUpDown or ListBox;

    // A button that holds a panel is given the panel's type name.
    private static bool IsWords(string? name) =>
        !string.IsNullOrWhiteSpace(name)
        && !name.StartsWith("Avalonia.", StringComparison.Ordinal)
        && !name.StartsWith("EyeControl.", StringComparison.Ordinal);
}
