using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Choosing;

/// <summary>A mode that only lists its offers. Bindings, scanning and hints follow from the list.</summary>
internal abstract class CommandMode(ModeContext context) : IMode
{
    /// <summary>Two rounds of the longest scan. After that the highlight moves in silence, and may start over.</summary>
    private const int PatientScanSteps = 12;

    private Scanner _scanner;
    private int _scanStep;
    private double _lastCommandSeconds;
    private bool _hasStartedOver;

    public virtual bool ListensForHelp => Context.Sequences.IsHelpHeardEverywhere;

    protected ModeContext Context { get; } = context;

    protected GestureScheme Scheme => Context.Scheme;

    public virtual void Enter(IModeHost host)
    {
        Release();
        NoteActivity();
    }

    public virtual void Leave() => Release();

    public void Halt(string reason)
    {
        Release();
        RestartScan();
    }

    public virtual void OnGesture(GestureEvent gesture)
    {
        var command = Scheme.CommandOf(gesture.Gesture);
        if (command == Command.None)
        {
            return;
        }
        // A gesture is decided well after it began, and means what was on show when it began.
        var offers = AllOffers(gesture.OnsetSeconds);
        var chosen =
            Scheme.IsScanning && command == Command.Select
                ? Highlighted(offers, _scanner.StepAt(gesture.OnsetSeconds))
                : offers.Find(offer => offer.Command == command);
        NoteActivity();
        chosen?.Run();
    }

    public virtual void OnReflex(Reflex reflex) { }

    public virtual void Tick()
    {
        var step = Scheme.IsScanning ? _scanner.StepAt(Context.TimeSeconds) : 0;
        if (step != _scanStep)
        {
            _scanStep = step;
            Context.ViewChanged();
            if (step < PatientScanSteps && !_hasStartedOver && AllOffers(Context.TimeSeconds).Count(IsScanned) > 1)
            {
                Context.Play(SoundCue.ScanStep);
            }
        }
        var patienceSeconds = Math.Max(
            Context.Settings.StartOverSeconds,
            Scheme.IsScanning ? (PatientScanSteps + 1) * Context.Settings.ScanSeconds : 0
        );
        if (!_hasStartedOver && Context.TimeSeconds - _lastCommandSeconds >= patienceSeconds)
        {
            _hasStartedOver = true;
            RestartScan();
            StartOver();
        }
    }

    public virtual ControlView Describe(ControlView view)
    {
        var offers = AllOffers(Context.TimeSeconds);
        var highlighted = Scheme.IsScanning ? Highlighted(offers, _scanStep) : null;
        List<GestureHint> hints = [];
        foreach (var offer in offers)
        {
            if (Scheme.GestureOf(Scheme.IsScanning && IsScanned(offer) ? Command.Select : offer.Command) is { } gesture)
            {
                hints.Add(new GestureHint(gesture, offer.Text, offer.Command, ReferenceEquals(offer, highlighted)));
            }
        }
        return view with
        {
            Hints = hints,
            Scan = highlighted is null
                ? null
                : new ScanView(_scanner.StartOf(_scanStep), _scanner.StartOf(_scanStep + 1)),
        };
    }

    /// <summary>What the commands did at a time, which is now or the onset of a gesture just decided.</summary>
    protected abstract IEnumerable<Offer> Offers(double timeSeconds);

    /// <summary>Lets go of everything held and drops any half-made choice.</summary>
    protected abstract void Release();

    /// <summary>No command has come for a long while. Waiting is the way back that needs no gesture.</summary>
    protected abstract void StartOver();

    protected Offer OpenMenu(Command command) => new(command, "Menu", () => Context.SetMode(ModeKind.Menu));

    protected void NoteActivity()
    {
        (_lastCommandSeconds, _hasStartedOver) = (Context.TimeSeconds, false);
        RestartScan();
    }

    protected void RestartScan()
    {
        (_scanner, _scanStep) = (new Scanner(Context.TimeSeconds, Context.Settings.ScanSeconds), 0);
        Context.ViewChanged();
    }

    private static bool IsScanned(Offer offer) => offer.Command <= Command.Back;

    private static Offer? Highlighted(List<Offer> offers, int step) =>
        offers.FindAll(IsScanned) is { Count: > 0 } scanned ? scanned[step % scanned.Count] : null;

    /// <summary>The mode's offers, then those of every mode, in scanning order: Select first and Back last.</summary>
    private List<Offer> AllOffers(double timeSeconds)
    {
        Offer[] everywhere =
        [
            OpenMenu(Command.Menu),
            new(Command.Keyboard, "Keyboard", () => Context.SetMode(ModeKind.Keyboard)),
            new(Command.Pause, "Pause", () => Context.SetMode(ModeKind.Paused)),
        ];
        return
        [
            .. Offers(timeSeconds)
                .Concat(everywhere)
                .DistinctBy(offer => offer.Command)
                .Where(offer => Scheme.Has(offer.Command))
                .OrderBy(offer => offer.Command == Command.Select ? Command.None : offer.Command),
        ];
    }
}
