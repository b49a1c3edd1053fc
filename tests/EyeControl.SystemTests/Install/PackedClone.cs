using System.Runtime.InteropServices;

namespace EyeControl.SystemTests.Install;

/// <summary>
/// What the documented commands make of a fresh clone: the tool's package and this system's archive. The clone is then
/// deleted, so that nothing installed can lean on it. To save time, analyzers and ahead-of-time compilation are left out.
/// </summary>
public sealed class PackedClone : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly Lazy<string> _packages;

    public PackedClone() => _packages = new(Pack);

    public string Package => Directory.GetFiles(_packages.Value, "*.nupkg").Single();

    public string Archive => Directory.GetFiles(_packages.Value, "*.tar.gz").Single();

    /// <summary>The scripts of packaging/linux, in a checkout.</summary>
    public static string Script(string name) => Repository.PathOf($"packaging/linux/{name}");

    public void Dispose() => _folder.Dispose();

    private string Pack()
    {
        Requires.Linux();
        Requires.Tool("git");
        var system = RuntimeInformation.OSArchitecture == Architecture.Arm64 ? "linux-arm64" : "linux-x64";
        // The origin is made from the files as they are now, so that work not yet committed is tested too.
        const string Steps = """
            set -e
            cd "$1"
            git init --quiet --bare origin.git
            git --git-dir origin.git --work-tree "$0" add --all
            git --git-dir origin.git --work-tree "$0" -c user.name=test -c user.email=test@example.invalid \
                commit --quiet --message snapshot
            git clone --quiet "file://$1/origin.git" clone
            cd clone
            dotnet pack src/EyeControl.Host
            packaging/publish "$2"
            mkdir ../packages
            mv artifacts/packages/*.nupkg artifacts/packages/*.tar.gz ../packages
            cd ..
            rm -rf clone origin.git
            """;
        using var shell = new ChildProcess(
            "bash",
            ["-c", Steps, Repository.Root, _folder.Root, system],
            new Dictionary<string, string?>
            {
                ["RunAnalyzers"] = "false",
                ["PublishReadyToRun"] = "false",
                ["NuGetAudit"] = "false",
                ["GZIP"] = "-1",
                ["AVALONIA_TELEMETRY_OPTOUT"] = "1",
                ["MSBUILDDISABLENODEREUSE"] = "1",
                ["GIT_CONFIG_GLOBAL"] = "/dev/null",
            }
        );
        var result = shell.WaitForExit(patienceSeconds: 1200);
        Assert.True(result.ExitCode == 0, result.Output + result.Error);
        return _folder.PathOf("packages");
    }
}
