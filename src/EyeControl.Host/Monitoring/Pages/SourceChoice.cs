using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Media;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Recordings;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Shell;

namespace EyeControl.Host.Monitoring.Pages;

/// <summary>Switches a page between the live signal and a recording. Control goes on with the live one either way.</summary>
internal sealed class SourceChoice
{
    private readonly PageContext _context;
    private readonly ToggleButton _live = new() { Content = "Live", IsChecked = true };
    private readonly TextBlock _name = Widgets.Text("");
    private Task<Recording>? _opening;

    public SourceChoice(PageContext context)
    {
        _context = context;
        (_name.MaxWidth, _name.TextWrapping, _name.TextTrimming) = (
            170,
            TextWrapping.NoWrap,
            TextTrimming.CharacterEllipsis
        );
        _live.Click += (_, _) => GoLive();
        var open = new Button { Content = "Open a recording…" };
        open.Click += async (_, _) =>
        {
            if (await Widgets.PickRecordingAsync(open, context.Home.Recordings) is { } path)
            {
                Open(path);
            }
        };
        Controls = [_live, open, _name];
        GoLive();
    }

    public IReadOnlyList<Control> Controls { get; }

    /// <summary>Null while the page is live.</summary>
    public Recording? Recording { get; private set; }

    public void Open(string path)
    {
        _opening = Task.Run(() => Recording.Open(path));
        (_name.Text, _name.IsVisible) = ("Opening…", true);
    }

    public void GoLive()
    {
        _opening = null;
        Use(null);
    }

    public void Poll()
    {
        if (_opening is not { IsCompleted: true } opened)
        {
            return;
        }
        _opening = null;
        var recording = Recording;
        _context.Attempt(() => recording = WithSignal(opened.GetAwaiter().GetResult()), WindowWords.OfRecording);
        Use(recording);
    }

    private Recording WithSignal(Recording recording)
    {
        foreach (var warning in recording.Warnings)
        {
            _context.Notify(WindowWords.OfRecording(warning), Tone.Warning);
        }
        return recording.Channels.Count > 0
            ? recording
            : throw new InputException($"'{recording.Path}' holds no signal; open the recording it belongs to.");
    }

    private void Use(Recording? recording) =>
        (Recording, _live.IsChecked, _name.Text, _name.IsVisible) = (
            recording,
            recording is null,
            Path.GetFileName(recording?.Path),
            recording is not null
        );
}
