using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using EyeControl.Host.App.Shell;

namespace EyeControl.Host.App.Setup;

internal sealed partial class SetupStep(int number, string name, string title, string summary, Func<IPage> create)
    : ObservableObject
{
    public int Number => number;

    public string Name => name;

    public string Title => title;

    public string Summary => summary;

    public IPage Page => field ??= create();

    public bool NeedsSignal { get; init; }

    [ObservableProperty]
    public partial bool IsCurrent { get; set; }

    [ObservableProperty]
    public partial bool IsReachable { get; set; } = true;
}

/// <summary>The guided start: four steps that lead to the practice area.</summary>
internal sealed partial class SetupViewModel : ObservableObject
{
    private readonly PageContext _context;
    private object? _sessionSeen;

    public SetupViewModel(PageContext context)
    {
        _context = context;
        Steps =
        [
            new(
                1,
                "Board",
                "Find the board",
                "Plug the amplifier into a USB port. EyeControl finds it by itself.",
                () => new BoardStep(context)
            ),
            new(
                2,
                "Electrodes",
                "Put on the electrodes",
                "Wipe the skin, let it dry, and press each fresh electrode on firmly.",
                () => new ElectrodesStep()
            ),
            new(
                3,
                "Signal",
                "Check the signal",
                "Go on when every channel is good. A new electrode may need a minute to settle.",
                () => new SignalStep(context)
            )
            {
                NeedsSignal = true,
            },
            new(
                4,
                "Calibrate",
                "Calibrate",
                "In under three minutes, EyeControl learns how this person's gestures look today.",
                () => new CalibrateStep(context)
            )
            {
                NeedsSignal = true,
            },
        ];
        Current = Steps[0];
        Current.IsCurrent = true;
    }

    public IReadOnlyList<SetupStep> Steps { get; }

    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(NextText), nameof(CanGoBack))]
    public partial SetupStep Current { get; private set; }

    [ObservableProperty]
    public partial bool CanGoOn { get; private set; }

    public bool CanGoBack => Current.Number > 1;

    public string NextText => $"Next: {Following?.Name ?? "Practise"}";

    private SetupStep? Following => Steps.ElementAtOrDefault(Current.Number);

    public void Refresh()
    {
        var session = _context.Session;
        foreach (var step in Steps)
        {
            step.IsReachable = session is not null || !step.NeedsSignal;
        }
        if (!Current.IsReachable)
        {
            Go(Steps[0]);
        }
        else if (session is not null && session != _sessionSeen && Current == Steps[0])
        {
            Go(Steps[1]);
        }
        _sessionSeen = session;
        CanGoOn = Following?.IsReachable ?? true;
        Current.Page.Refresh();
    }

    [RelayCommand]
    private void Go(SetupStep step)
    {
        Current.IsCurrent = false;
        Current = step;
        Current.IsCurrent = true;
    }

    [RelayCommand]
    private void Back() => Go(Steps[Current.Number - 2]);

    [RelayCommand]
    private void Next()
    {
        if (Following is { } step)
        {
            Go(step);
        }
        else
        {
            _context.Open(CaregiverPages.Practise);
        }
    }
}
