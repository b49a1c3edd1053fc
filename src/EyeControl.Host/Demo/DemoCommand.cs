using System.CommandLine;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Pointing;
using EyeControl.Detection.Calibration;
using EyeControl.Host.Cli;
using EyeControl.Host.Simulation;
using Spectre.Console;
using Profile = EyeControl.Host.Profiles.Profile;

namespace EyeControl.Host.Demo;

/// <summary><c>demo</c>: a simulated person calibrates, points, clicks and types, through the real pipeline.</summary>
internal sealed class DemoCommand : ICliCommand
{
    private const string Sentence = "hello world";
    private const double CalibrationSpeed = 30;
    private const double ControlSpeed = 2.5;
    private static readonly PixelPoint Target = new(1500, 300);

    private readonly Option<int> _seed = SeedOption.Create();

    public Command Build(Terminal terminal)
    {
        var command = new Command("demo", "Watch a simulated person calibrate, point, click and type.") { _seed };
        command.SetAction(parsed => Run(parsed.GetValue(_seed), terminal));
        return command;
    }

    private static void Run(int seed, Terminal terminal)
    {
        var console = OpenConsole(terminal);
        using var person = new SimulatedPerson(seed);
        var stage = new DemoStage(console, person.Layout);
        console.MarkupLine("[bold]EyeControl[/]: a simulated person uses a computer with eyes and eyebrows alone.");
        console.MarkupLine("[grey]Time runs fast here, and your own pointer and keyboard are left alone.[/]");
        var profile = Calibrate(seed, console, stage);

        var run = new GoalRun(person, profile, ModeKind.Cursor) { Watch = stage.Show };
        Heading(console, "2. Point and click: each glance narrows the screen toward the target");
        var clicking = Pursue(new ClickGoal(Target), run, person, stage);
        var pointer = run.Pipeline.Controller.Pointer;
        console.MarkupLine(
            $"[green]Clicked[/] at {pointer.X},{pointer.Y}, aiming for {Target.X},{Target.Y}: {clicking}"
        );

        Heading(console, "3. Type: through the menu to the keyboard, which predicts words");
        var goal = new TypingGoal(Sentence);
        var typing = Pursue(goal, run, person, stage);
        console.MarkupLine($"[green]Typed[/] \"{goal.Typed.EscapeMarkup()}\": {typing}");

        Heading(console, "With a real amplifier");
        console.WriteLine("eyecontrol doctor   finds the board and checks the signal");
        console.WriteLine("eyecontrol          opens the app, which guides the first calibration");
        console.MarkupLine("\n[grey]These figures are simulated. EyeControl is not a certified medical device.[/]");
    }

    private static IAnsiConsole OpenConsole(Terminal terminal)
    {
        var output = new AnsiConsoleOutput(terminal.Out);
        var console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = output,
                Ansi = output.IsTerminal ? AnsiSupport.Detect : AnsiSupport.No,
                Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
            }
        );
        if (!output.IsTerminal || console.Profile.Width < 1)
        {
            (console.Profile.Width, console.Profile.Height) = (80, 24);
        }
        return console;
    }

    private static void Heading(IAnsiConsole console, string text) => console.MarkupLine($"\n[bold]{text}[/]");

    private static Profile Calibrate(int seed, IAnsiConsole console, DemoStage stage)
    {
        Heading(console, "1. Calibrate: six of each gesture, with some reading and looking around");
        var clip = SimulatedRecordings.Calibration(seed);
        var training = Task.Run(() => Calibrator.Calibrate([clip], new CalibrationOptions()));
        var cues = CalibrationScript.For(clip.Layout, seed).Cues;
        var seconds = 0.0;
        stage.Play(
            CalibrationSpeed,
            () =>
                DemoPictures.Cue(
                    cues.LastOrDefault(cue => cue.OnsetSeconds <= seconds)?.Instruction ?? "",
                    seconds / clip.DurationSeconds
                ),
            () =>
            {
                var width = clip.Layout.Channels.Count;
                for (var frame = 0; frame < clip.FrameCount; frame++)
                {
                    seconds = frame / clip.Layout.RateHz;
                    stage.Show(clip.Frames.Span.Slice(frame * width, width));
                }
            }
        );
        var result = stage.Await("Learning this person's gestures", training.GetAwaiter().GetResult);
        console.Write(DemoPictures.Report(result.Report));
        stage.Linger();
        return new Profile { Detection = result.Profile };
    }

    /// <returns>What it took, in words.</returns>
    private static string Pursue(IGoal goal, GoalRun run, SimulatedPerson person, DemoStage stage)
    {
        stage.Play(
            ControlSpeed,
            () => DemoPictures.Control(run.Pipeline.Controller.View, Target),
            () => run.Reach(goal)
        );
        var made = person.TakePerformed();
        var seconds = made[^1].OnsetSeconds + made[^1].DurationSeconds - made[0].OnsetSeconds;
        return $"{made.Length} gestures in {seconds:0} s.\n[grey]{string.Join(", ", made.Select(gesture => gesture.Label))}[/]";
    }
}
