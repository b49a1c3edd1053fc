using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Detection.Evaluation;
using EyeControl.Host.Cli;
using EyeControl.Host.Workbench.Reports;

namespace EyeControl.Host.Workbench;

/// <summary>The options that say where an evaluation's results go.</summary>
internal sealed class ReportArguments
{
    private readonly Option<bool> _json = new("--json") { Description = "Print the results as JSON." };
    private readonly Option<string> _html = new("--html")
    {
        Description = "Write a report with plots, as one HTML file.",
        HelpName = "FILE",
    };
    private readonly Option<string> _features = new("--features")
    {
        Description = "Write every movement's features and label as CSV.",
        HelpName = "FILE",
    };

    public void AddTo(Command command)
    {
        command.Options.Add(_json);
        command.Options.Add(_html);
        command.Options.Add(_features);
    }

    /// <summary>Refuses, before the work starts, files that cannot or must not be written.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="inputs">The files that are read.</param>
    /// <param name="otherOutputs">Whatever else the verb writes.</param>
    public void Check(ParseResult parsed, IReadOnlyList<string> inputs, params string[] otherOutputs)
    {
        var (html, features) = (parsed.GetValue(_html), parsed.GetValue(_features));
        var outputs = otherOutputs.Append(html).Append(features).OfType<string>().ToList();
        foreach (var (index, output) in outputs.Index())
        {
            RecordingArguments.RefuseOverwrite(output, inputs);
            if (outputs.Take(index).Any(other => FilePaths.AreSame(other, output)))
            {
                throw new InputException($"Two outputs would both be '{output}'; give each its own name.");
            }
        }
        // "--features *.csv" hands the option a recording, which is then no input.
        if (
            features is not null
            && new FileInfo(features) is { Exists: true, Length: > 0 }
            && !FeatureCsv.IsOne(features)
        )
        {
            throw new InputException($"'{features}' exists and is not a table of features; choose another name.");
        }
        if (html is not null && Path.GetExtension(html).ToLowerInvariant() is not (".html" or ".htm"))
        {
            throw new InputException($"--html '{html}' does not end in .html; give a name such as report.html.");
        }
        outputs.ForEach(output => new AtomicFile(output).Dispose());
    }

    public void Write(ParseResult parsed, EvaluationResult result, Terminal terminal)
    {
        terminal.Out.WriteLine(parsed.GetValue(_json) ? JsonReport.Of(result) : TextReport.Of(result));
        if (parsed.GetValue(_html) is { } html)
        {
            AtomicFile.WriteAllText(html, HtmlReport.Of(result));
            terminal.Error.WriteLine($"Saved the report as '{html}'.");
        }
        if (parsed.GetValue(_features) is { } features)
        {
            AtomicFile.Write(features, stream => FeatureCsv.Write(stream, FeatureRows(result, terminal)));
            terminal.Error.WriteLine($"Saved the features as '{features}'.");
        }
    }

    private static IEnumerable<FeatureRow> FeatureRows(EvaluationResult result, Terminal terminal)
    {
        foreach (var own in result.Recordings.GroupBy(recording => recording.Person))
        {
            if (!own.Any(recording => recording.Whole.CuedCommands.Any()))
            {
                terminal.Warn($"'{own.Key}' has no cued command to scale features by, and is left out of them.");
                continue;
            }
            foreach (var row in FeatureTable.Of([.. own], result.Rules.Saccades))
            {
                yield return row;
            }
        }
    }
}
