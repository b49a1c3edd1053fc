using System.Text.RegularExpressions;

namespace EyeControl.Host.Tests.Cli;

/// <summary>Holds docs/commands.md to what <c>--help</c> says.</summary>
public sealed partial class CommandsPageTests
{
    private static readonly Dictionary<string, string> Sections = Section()
        .Matches(File.ReadAllText(Repository.PathOf("docs/commands.md")))
        .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);

    public static TheoryData<string> ListedVerbs =>
        [
            .. HelpRow()
                .Matches(CommandLineTests.Run("--help").Output.Split("Commands:")[1])
                .Select(row => row.Groups[1].Value.Split(' ')[0]),
        ];

    [Theory]
    [MemberData(nameof(ListedVerbs))]
    public void Page_ForEachVerb_HasExactlyItsOptions(string verb)
    {
        var help = CommandLineTests.Run($"{verb} --help").Output.Split("Options:")[1];
        var offered = HelpRow().Matches(help).SelectMany(row => Flags(row.Groups[1].Value)).Except(["--help"]);

        Assert.True(Sections.ContainsKey(verb), $"docs/commands.md has no section '### {verb}'.");
        Assert.Equal(offered.Order(StringComparer.Ordinal), Documented(verb).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Page_HasNoSectionForAVerbThatIsGone() =>
        Assert.Equal(
            ListedVerbs.Select(row => row.Data),
            Sections.Keys.Where(heading => !heading.EndsWith(" options", StringComparison.Ordinal))
        );

    /// <summary>The options in a section's table, and in the shared tables that it links to.</summary>
    private static IEnumerable<string> Documented(string heading) =>
        FirstCell()
            .Matches(Sections[heading])
            .SelectMany(cell => Flags(cell.Value))
            .Concat(
                Sections
                    .Keys.Where(other =>
                        other.EndsWith(" options", StringComparison.Ordinal)
                        && Sections[heading]
                            .Contains($"(#{other.Replace(' ', '-')})", StringComparison.OrdinalIgnoreCase)
                    )
                    .SelectMany(Documented)
            );

    private static IEnumerable<string> Flags(string text) => Flag().Matches(text).Select(match => match.Value);

    [GeneratedRegex(@"^### ([^\n]+)\n(.*?)(?=^#|\z)", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Section();

    [GeneratedRegex(@"^  (\S.*?)  ", RegexOptions.Multiline)]
    private static partial Regex HelpRow();

    [GeneratedRegex(@"^\| `[^|]+", RegexOptions.Multiline)]
    private static partial Regex FirstCell();

    [GeneratedRegex("--[a-z][a-z-]*")]
    private static partial Regex Flag();
}
