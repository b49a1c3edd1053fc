using EyeControl.Host.Cli;
using Spectre.Console;

namespace EyeControl.Host.Workbench;

/// <summary>Progress on standard error, when someone is there to see it.</summary>
internal static class ProgressBars
{
    /// <summary>Runs the work under one bar for each name. The work reports a step by its bar's name.</summary>
    public static T Show<T>(Terminal terminal, IEnumerable<string> names, int steps, Func<Action<string>, T> work)
    {
        var output = new AnsiConsoleOutput(terminal.Error);
        if (!output.IsTerminal)
        {
            return work(_ => { });
        }
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = output,
                // Left to itself, Spectre goes by standard output, which may well be a file of JSON.
                Ansi = Environment.GetEnvironmentVariable("TERM") switch
                {
                    "dumb" => AnsiSupport.No,
                    null => AnsiSupport.Detect,
                    _ => AnsiSupport.Yes,
                },
                Interactive = InteractionSupport.Yes,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
        if (console.Profile.Width < 1 || console.Profile.Height < 1)
        {
            (console.Profile.Width, console.Profile.Height) = (80, 24);
        }
        // Ctrl+C ends the process before Spectre can bring the cursor back.
        void ShowCursor(object? sender, ConsoleCancelEventArgs args) => console.Cursor.Show();
        Console.CancelKeyPress += ShowCursor;
        try
        {
            return console
                .Progress()
                .AutoClear(true)
                .Columns(
                    new TaskDescriptionColumn(),
                    new ProgressBarColumn(),
                    new PercentageColumn(),
                    new ElapsedTimeColumn()
                )
                .Start(context =>
                {
                    var bars = names.ToDictionary(
                        name => name,
                        name => context.AddTask(name, maxValue: steps).IsIndeterminate(steps == 1)
                    );
                    return work(name => bars[name].Increment(1));
                });
        }
        finally
        {
            Console.CancelKeyPress -= ShowCursor;
        }
    }
}
