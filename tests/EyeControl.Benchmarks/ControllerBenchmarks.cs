using BenchmarkDotNet.Attributes;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Prediction;
using EyeControl.Detection.Gestures;

namespace EyeControl.Benchmarks;

/// <summary>Whole goals, with a fresh view after each gesture.</summary>
[MemoryDiagnoser]
public class ControllerBenchmarks
{
    private readonly Gesture[] _gestures = Enum.GetValues<Gesture>();
    private readonly ControlSettings _settings = new();
    private readonly Func<WordTable> _readEnglish = WordList.ReadEnglish;

    [Benchmark]
    public int ClickByZooming() => GoalSeeker.Plan(new ClickGoal(new PixelPoint(123, 456)), _settings, _gestures).Count;

    [Benchmark]
    public int TypeASentence() =>
        GoalSeeker.Plan(new TypingGoal("could you open the window a little"), _settings, _gestures).Count;

    [Benchmark]
    public int ReadTheEnglishWordList() => _readEnglish().Count;
}
