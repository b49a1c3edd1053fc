using EyeControl.Acquisition;
using EyeControl.Actuators.Modes;
using EyeControl.Detection;
using EyeControl.Host.Cli;

namespace EyeControl.Host.Tests.Formats;

public sealed class PublicApiTests
{
    [Fact]
    public void PublicApi_OfEveryProject_IsTheOneThatWasPromised()
    {
        Type[] oneOfEachProject = [typeof(InputException), typeof(Detector), typeof(Controller), typeof(Verbs)];
        var promised = File.ReadAllLines(Repository.PathOf("tests/fixtures/public-api.txt"));

        string[] found = [.. oneOfEachProject.SelectMany(type => PublicApi.Of(type.Assembly))];

        string[] changes =
        [
            .. promised.Except(found).Select(line => $"gone: {line}"),
            .. found.Except(promised).Select(line => $"new: {line}"),
        ];
        Assert.True(
            changes is [],
            $"What is public is kept for ever. List an addition that is meant in tests/fixtures/public-api.txt.\n{string.Join('\n', changes)}"
        );
    }
}
