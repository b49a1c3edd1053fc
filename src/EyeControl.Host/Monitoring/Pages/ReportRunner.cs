using System.Diagnostics;
using EyeControl.Acquisition;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Pages;

/// <summary>Works reports out off the window's thread, one at a time, and shows each when it is ready.</summary>
internal sealed class ReportRunner(ReportView view)
{
    private const double ShortestRestSeconds = 0.12;

    // Monitoring must leave the processor to control, even on a Raspberry Pi.
    private const double RestPerSecondOfWork = 6;

    private readonly Stopwatch _sinceStart = Stopwatch.StartNew();
    private Task<(Report Report, double Seconds)>? _running;
    private bool _isLive;
    private double _restSeconds;

    /// <summary>A live report may be worked out again.</summary>
    public bool IsRested => _running is null && _sinceStart.Elapsed.TotalSeconds >= _restSeconds;

    /// <summary>Replaces whatever was being worked out.</summary>
    public void Start(Func<Report> work, bool isLive)
    {
        _isLive = isLive;
        _sinceStart.Restart();
        _running = Task.Run(() =>
        {
            var started = Stopwatch.GetTimestamp();
            return (work(), Stopwatch.GetElapsedTime(started).TotalSeconds);
        });
    }

    public void ShowMessage(string sentence)
    {
        (_running, _restSeconds) = (null, 0);
        view.ShowMessage(sentence);
    }

    public void Poll()
    {
        if (_running is not { IsCompleted: true } finished)
        {
            return;
        }
        _running = null;

        // Whatever goes wrong in an analysis, the program that the user depends on must go on.
        if (finished.Exception?.InnerException is { } error)
        {
            view.ShowMessage(
                error is InputException or IOException ? error.Message : $"The analysis failed: {error.Message}"
            );
            _restSeconds = 1;
            return;
        }
        _restSeconds = Math.Clamp(RestPerSecondOfWork * finished.Result.Seconds, ShortestRestSeconds, 2);
        view.Show(finished.Result.Report, _isLive);
    }
}
