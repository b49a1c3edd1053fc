using Avalonia.Controls;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Shell;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Pages;

/// <summary>A page that shows one kind of report, of the live signal or of a recording.</summary>
internal abstract class MonitorPage : UserControl, IPage
{
    private const string Automatic = "Automatic channel";

    private readonly ReportRunner _runner;
    private readonly TextBlock _subject = Widgets.Text("");
    private object? _signal;
    private bool _isStale = true;

    protected MonitorPage(PageContext context)
    {
        Context = context;
        Source = new SourceChoice(context);
        _runner = new ReportRunner(View);
        ChannelChoice = Widgets.Choice("Channel", [], Reanalyse);
    }

    public SourceChoice Source { get; }

    public ReportView View { get; } = new();

    public ComboBox ChannelChoice { get; }

    protected PageContext Context { get; }

    protected virtual double LiveSeconds => LiveHistory.LongestSeconds;

    protected virtual double LiveStepSeconds => 0;

    /// <summary>Null leaves the choice to the analysis.</summary>
    protected string? ChosenChannel => ChannelChoice.SelectedIndex > 0 ? ChannelChoice.SelectedItem as string : null;

    public virtual void Refresh()
    {
        Source.Poll();
        var session = Source.Recording is null ? Context.Session : null;
        FollowSignal((object?)Source.Recording ?? session, Source.Recording?.Layout ?? session?.Layout);
        var wasStale = _isStale;
        _isStale = false;
        if (Source.Recording is { } recording)
        {
            if (wasStale)
            {
                _runner.ShowMessage("Analysing…");
                var analyse = Prepare();
                _runner.Start(() => analyse(Excerpt.Of(recording)), isLive: false);
            }
        }
        else if (session is null)
        {
            if (wasStale)
            {
                ShowWithNoSignal(_runner);
            }
        }
        else if (session.Snapshot.Source is SourceState.Disconnected or SourceState.Ended)
        {
            _runner.ShowMessage("Cannot tell: no signal is arriving from the amplifier.");
        }
        else if (wasStale || _runner.IsRested)
        {
            var (analyse, history, seconds, step) = (Prepare(), LiveHistory.Of(session), LiveSeconds, LiveStepSeconds);
            _runner.Start(() => analyse(history.Latest(seconds, step)), isLive: true);
        }
        _runner.Poll();
        _subject.Text = View.Report?.Subject;
    }

    public void OnHidden()
    {
        if (Source.Recording is null)
        {
            // What was live then must not be shown as live when the page comes back.
            _runner.ShowMessage("");
            Reanalyse();
        }
    }

    /// <summary>Reads the page's choices, and gives the work that is then done off the window's thread.</summary>
    protected abstract Func<Excerpt, Report> Prepare();

    protected virtual IEnumerable<string> ChannelsOf(SignalLayout layout) =>
        Derivation.Where(layout, _ => true).Select(channel => channel.Name);

    protected virtual void ShowWithNoSignal(ReportRunner runner) =>
        runner.ShowMessage("No amplifier is connected. Connect one to see its signal live, or open a recording.");

    protected void Reanalyse() => _isStale = true;

    protected void Build(string title, string purpose, IEnumerable<Control> choices, params IEnumerable<Control> below)
    {
        var header = new PageHeader { Title = title, Summary = $"{purpose} This is not a diagnosis." };
        var bar = Widgets.Row([.. Source.Controls, ChannelChoice, .. choices, View.SheetChoice, _subject]);
        Content = new ScrollViewer { Content = Widgets.Column(View, [header, bar, View, .. below]) };
    }

    private void FollowSignal(object? signal, SignalLayout? layout)
    {
        if (signal != _signal)
        {
            (_signal, _isStale) = (signal, true);
            ChannelChoice.ItemsSource = layout is null ? [] : ChannelsOf(layout).Prepend(Automatic).ToArray();
            ChannelChoice.SelectedIndex = 0;
        }
        ChannelChoice.IsVisible = layout is not null;
    }
}
