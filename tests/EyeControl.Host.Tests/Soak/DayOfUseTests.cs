using System.Globalization;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using static System.FormattableString;

namespace EyeControl.Host.Tests.Soak;

/// <summary>Runs alone, since it weighs the whole heap. <c>EYECONTROL_SOAK_SEED</c> picks another person and day.</summary>
[CollectionDefinition(nameof(DayOfUseTests), DisableParallelization = true)]
[Collection(nameof(DayOfUseTests))]
public sealed class DayOfUseTests(ITestOutputHelper output)
{
    private const double DaySeconds = 24 * 3600;
    private const double MostStrayGlancesPerMinute = 0.05;

    // Queues and pools grow and shrink in a few steps, by how the threads happen to run. A leak shows in most steps.
    private const int MishapsPerWeighing = 7;
    private const long LargestUsualStepBytes = 16 << 10;
    private const long LargestGrowthBytes = 4 << 20;

    private static readonly string[] Words = ["water ", "thanks ", "later ", "zork ", "music ", "cold ", "Ada "];
    private static readonly double[] RecordingEndHours = [1, 4, 24];

    [Fact]
    public void Day_WithEveryMishap_DoesOnlyWhatIsAsked_InFlatMemory()
    {
        var seed = int.Parse(
            Environment.GetEnvironmentVariable("EYECONTROL_SOAK_SEED") ?? "1",
            CultureInfo.InvariantCulture
        );
        using var files = new ScratchFolder();
        using var day = new Day(seed, files);
        var dice = new Dice(seed);
        var mishaps = Mishap.ForDay(dice, day.Person.Layout.Channels.Count);
        var (recordings, heapBytes, done) = (new List<Recordist>(), new List<long>(), 0);

        foreach (var endHour in RecordingEndHours)
        {
            using var recordist = new Recordist(day.Session, files.PathOf(Invariant($"until-{endHour}.edf")));
            recordings.Add(recordist);
            while (done * DaySeconds / mishaps.Length < endHour * 3600)
            {
                Suffer(day, mishaps[done++], dice);
                WorkOn(day, dice);
                Idle(day, dice, untilSeconds: done * DaySeconds / mishaps.Length);
                recordist.CatchUp();
                if (done % MishapsPerWeighing == 0)
                {
                    heapBytes.Add(GC.GetTotalMemory(forceFullCollection: true));
                }
            }
        }

        var steps = heapBytes.Skip(1).Zip(heapBytes, (after, before) => after - before).Order().ToArray();
        output.WriteLine(Invariant($"{day.Witness.JudgedCount} outputs in {day.Person.TimeSeconds / 3600:0.0} h"));
        var lookingMinutes = day.LookingAroundSeconds / 60;
        output.WriteLine(
            Invariant($"{day.Witness.StrayGlanceCount} stray glances in {lookingMinutes:0} minutes of looking around")
        );
        output.WriteLine($"Heap in kB: {string.Join(' ', heapBytes.Select(bytes => bytes >> 10))}");
        Assert.Multiple(
            () => Assert.True(day.Witness.Complaints.Count == 0, string.Join('\n', day.Witness.Complaints)),
            () => Assert.InRange(day.Witness.JudgedCount, 8 * mishaps.Length, int.MaxValue),
            () => Assert.InRange(day.Witness.StrayGlanceCount / lookingMinutes, 0, MostStrayGlancesPerMinute),
            () => Assert.InRange(steps[steps.Length / 2], long.MinValue, LargestUsualStepBytes),
            () => Assert.InRange(heapBytes.Max() - heapBytes[0], 0, LargestGrowthBytes),
            () => recordings.ForEach(recordist => recordist.AssertOpensWhole())
        );
    }

    private static void Suffer(Day day, Mishap mishap, Dice dice)
    {
        day.Witness.Scene = $"before {mishap.Name} while {mishap.Stance}";
        TakeUp(day, mishap.Stance);
        day.Pass(dice.Between(0.1, 1.5));
        day.Witness.Scene = $"{mishap.Name} while {mishap.Stance}";
        mishap.Switch(day, true);
        day.Pass(mishap.ReleaseSeconds ?? 0);
        if (
            mishap.ReleaseSeconds is not null
            && (day.Witness.IsButtonDown || day.Witness.AreWheelsTurning || day.IsChairArmed)
        )
        {
            day.Witness.Complain("the button is still down, or the chair armed");
        }
        day.Pass(mishap.Seconds - (mishap.ReleaseSeconds ?? 0));
        mishap.Switch(day, false);
        day.Witness.Scene = $"after {mishap.Name} while {mishap.Stance}";
        day.Pass(dice.Between(1, 10));
    }

    private static void TakeUp(Day day, Stance stance)
    {
        switch (stance)
        {
            case Stance.Dragging:
                day.StartDragging();
                break;
            case Stance.Driving:
                day.StartDriving();
                break;
            default:
                day.GoTo(
                    stance switch
                    {
                        Stance.Typing => ModeKind.Keyboard,
                        Stance.InMenu => ModeKind.Menu,
                        Stance.Paused => ModeKind.Paused,
                        _ => ModeKind.Cursor,
                    }
                );
                break;
        }
    }

    private static void WorkOn(Day day, Dice dice)
    {
        day.Reach(new ClickGoal(new(dice.Below(1920), dice.Below(1080))));
        day.Reach(new TypingGoal(Words[dice.Below(Words.Length)]));
        if (day.Witness.IsButtonDown || day.Witness.AreWheelsTurning)
        {
            day.Witness.Complain("the button is still down, or the wheels turn");
        }
    }

    private static void Idle(Day day, Dice dice, double untilSeconds)
    {
        var (modes, activities) = (Enum.GetValues<ModeKind>(), Enum.GetValues<Activity>());
        day.GoTo(modes[dice.Below(modes.Length)]);
        day.Person.Activity = activities[dice.Below(activities.Length)];
        day.Witness.Scene = $"{day.Person.Activity} in {day.View.Mode}";
        day.Pass(untilSeconds - day.Person.TimeSeconds);
    }
}
