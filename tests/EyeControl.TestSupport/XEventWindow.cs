using System.Text.RegularExpressions;

namespace EyeControl.TestSupport;

/// <summary>Another program's window (xev) that covers the screen and tells which buttons and keys reach it.</summary>
public sealed partial class XEventWindow
{
    private readonly ChildProcess _xev;

    public XEventWindow(XServer server)
    {
        _xev = server.Start("xev", "-geometry", "4000x4000+0+0", "-bw", "0", "-event", "button", "-event", "keyboard");
        server.WaitForWindow("Event Tester");
    }

    /// <summary>So far, such as "ButtonPress 1 at 640,400" and "KeyRelease Return".</summary>
    public IReadOnlyList<string> Events =>
        [
            .. EventPattern()
                .Matches(_xev.Output)
                .Select(match => match.Groups)
                .Select(parts =>
                    parts["key"].Success
                        ? $"{parts["kind"]} {parts["key"]}"
                        : $"{parts["kind"]} {parts["button"]} at {parts["place"]}"
                ),
        ];

    public IReadOnlyList<string> WaitForEvents(int count)
    {
        Wait.Until(() => Events.Count >= count, $"the window has had {count} events");
        return Events;
    }

    [GeneratedRegex(
        @"(?<kind>(Key|Button)\w+) event.*\n.*root:\((?<place>[\d,]+)\).*\n.*(button (?<button>\d+),|keysym \w+, (?<key>\w+)\))"
    )]
    private static partial Regex EventPattern();
}
