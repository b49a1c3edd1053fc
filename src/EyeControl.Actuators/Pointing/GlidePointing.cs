using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Choosing;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Pointing;

/// <summary>A direction starts the pointer, which speeds up. A gesture stops it where it was when that gesture began.</summary>
internal sealed class GlidePointing(ModeContext context, Action openPanel) : IPointing
{
    private const int FirstStepPixels = 2;

    private Glide? _glide;
    private double _endSeconds;
    private bool _isTurned;

    /// <summary>Without a gesture for everything, repeating the direction stops the pointer and opens the panel.</summary>
    private bool NeedsPanel =>
        context.Scheme.Directions.Count < 4 || !context.Scheme.Has(Command.Select) || !context.Scheme.Has(Command.Back);

    public IEnumerable<Offer> Offers(double timeSeconds)
    {
        if (GlideAt(timeSeconds) is not { } moving)
        {
            return context.Scheme.Directions.Select(StartOffer);
        }
        if (context.Scheme.IsScanning)
        {
            return [new Offer(Command.Select, "Stop", () => SettleAt(timeSeconds))];
        }
        return context
            .Scheme.Directions.Append(Command.Back)
            .Select(command =>
                NeedsPanel && command.IsDirection() && WayOf(command) == moving.Direction
                    ? new Offer(command, "Stop and choose", () => StopAndChoose(timeSeconds))
                    : new Offer(command, "Stop", () => SettleAt(timeSeconds))
            );
    }

    public IEnumerable<Choice> PanelChoices() =>
        context.Scheme.Directions.Count < 4 ? [new("Turn", () => _isTurned = !_isTurned, Weight: 8)] : [];

    public void SettleAt(double timeSeconds)
    {
        if (GlideAt(timeSeconds) is { } moving)
        {
            MoveTo(context.Screens.Nearest(PositionAt(moving, timeSeconds)));
        }
        _glide = null;
    }

    public bool Tick()
    {
        if (_glide is not { } moving || double.IsFinite(_endSeconds))
        {
            return false;
        }
        var position = PositionAt(moving, context.TimeSeconds);
        MoveTo(context.Screens.Nearest(position));
        if (!context.Screens.Bounds.Contains(position))
        {
            Freeze();
        }
        return double.IsFinite(_endSeconds);
    }

    public void Freeze() => _endSeconds = Math.Min(_endSeconds, context.TimeSeconds);

    public ControlView Describe(ControlView view) =>
        view with
        {
            Glide = new GlideView(GlideAt(context.TimeSeconds)?.Direction ?? Command.None),
        };

    private Glide? GlideAt(double timeSeconds) => timeSeconds < _endSeconds ? _glide : null;

    private Command WayOf(Command direction) => _isTurned ? direction.Turned() : direction;

    /// <summary>At an edge there is no glide to repeat, so pushing against it opens the panel.</summary>
    private Offer StartOffer(Command command)
    {
        var way = WayOf(command);
        return NeedsPanel && !context.Screens.Bounds.Contains(context.Pointer.Moved(way, FirstStepPixels * 2))
            ? new Offer(command, "Choose", openPanel)
            : new Offer(command, $"Glide {way.ToString().ToLowerInvariant()}", () => Start(way));
    }

    private void Start(Command direction)
    {
        var started = new Glide(direction, context.Pointer, context.TimeSeconds);
        (_glide, _endSeconds) = (started, double.PositiveInfinity);
        MoveTo(context.Screens.Nearest(PositionAt(started, context.TimeSeconds)));
    }

    private void StopAndChoose(double timeSeconds)
    {
        SettleAt(timeSeconds);
        openPanel();
    }

    private void MoveTo(PixelPoint point)
    {
        if (point != context.Pointer)
        {
            context.MoveTo(point);
        }
    }

    /// <summary>The speed doubles at a steady rate up to the top speed, so the distance has a closed form.</summary>
    private PixelPoint PositionAt(Glide moving, double timeSeconds)
    {
        var settings = context.Settings;
        var seconds = Math.Max(0, timeSeconds - moving.StartSeconds);
        var start = settings.GlideStartPixelsPerSecond;
        var top = Math.Max(start, settings.GlideTopPixelsPerSecond);
        var growth = Math.Log(2) / settings.GlideDoublingSeconds;
        var rising = Math.Min(seconds, Math.Log(top / start) / growth);
        var pixels = FirstStepPixels + start * (Math.Exp(growth * rising) - 1) / growth + top * (seconds - rising);
        return moving.Origin.Moved(moving.Direction, (int)(pixels * context.Screens.ScreenAt(moving.Origin).Scale));
    }

    private readonly record struct Glide(Command Direction, PixelPoint Origin, double StartSeconds);
}
