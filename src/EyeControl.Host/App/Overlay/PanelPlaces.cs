using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Views;
using Size = Avalonia.Size;

namespace EyeControl.Host.App.Overlay;

/// <summary>Where the panels go: on the pointer's screen, clear of each other and of whatever the user is aiming at.</summary>
internal sealed record PanelPlaces(PixelRect Status, PixelRect? Board)
{
    private const int Margin = 14;
    private const int PointerRoom = 30;
    private const double QuestionEnlargement = 2;

    /// <summary>Room is left for a status panel this tall, so that the keyboard does not jump as its words change.</summary>
    private const int UsualStatusHeight = 340;

    /// <param name="view">What is being shown.</param>
    /// <param name="screen">The screen that holds the pointer.</param>
    /// <param name="statusSize">The status panel's natural size.</param>
    /// <param name="panelScale">The caregiver's choice of size; 1 is normal.</param>
    /// <param name="keepClear">The caregiver's page while it is in front. Pause, STOP and the alarms are at its top right.</param>
    public static PanelPlaces For(
        ControlView view,
        ScreenArea screen,
        Size statusSize,
        double panelScale = 1,
        PixelRect keepClear = default
    )
    {
        var margin = (int)(Margin * screen.Scale);
        var room = screen.Bounds.Grown(-margin);
        var scale = screen.Scale * panelScale;
        if ((view.IsAsking || view.IsCallingForHelp) && view.Board is null)
        {
            return new(Centred(Fitted(statusSize, scale * QuestionEnlargement, room), room), null);
        }
        var aim = view.Zoom is { Depth: > 0 } zoom ? zoom.Region : new PixelRect(view.Pointer.X, view.Pointer.Y, 1, 1);
        aim = aim.Grown((int)(PointerRoom * screen.Scale));
        var status = Fitted(statusSize, scale, room with { Width = room.Width * 2 / 5 });
        var (right, bottom) = (room.Right - status.Width, room.Bottom - status.Height);
        PixelRect At(int x, int y) => new(x, y, status.Width, status.Height);
        PixelRect[] corners =
            !keepClear.IsEmpty && At(right, room.Y).Overlaps(keepClear)
                ? [At(room.X, bottom), At(room.X, room.Y), At(right, bottom)]
                : [At(right, room.Y), At(room.X, room.Y), At(right, bottom)];
        status = corners.FirstOrDefault(corner => !corner.Overlaps(aim), corners[0]);
        if (view.Board is null)
        {
            return new(status, null);
        }
        var board = PlaceBoard(view, scale, room);
        if (board.Overlaps(status with { Height = Math.Max(status.Height, (int)(UsualStatusHeight * scale)) }))
        {
            var beside = status.Width + margin;
            board = PlaceBoard(
                view,
                scale,
                room with
                {
                    X = room.X + (status.X == right ? 0 : beside),
                    Width = room.Width - beside,
                }
            );
        }
        return new(status, board);
    }

    private static PixelRect PlaceBoard(ControlView view, double scale, PixelRect room)
    {
        var board = Centred(Fitted(BoardPanel.SizeFor(view), scale, room with { Height = room.Height * 2 / 3 }), room);
        var low = board with { Y = room.Bottom - board.Height };
        // The pointer usually rests on the field being typed into.
        var coversPointer = low.Contains(view.Pointer) && view.Pointer.Y > room.Y + board.Height;
        return coversPointer ? board with { Y = room.Y } : low;
    }

    private static PixelRect Fitted(Size natural, double scale, PixelRect room)
    {
        scale = Math.Min(scale, Math.Min(room.Width / natural.Width, room.Height / natural.Height));
        return new PixelRect(0, 0, (int)Math.Round(natural.Width * scale), (int)Math.Round(natural.Height * scale));
    }

    private static PixelRect Centred(PixelRect area, PixelRect room) =>
        area with
        {
            X = room.Centre.X - area.Width / 2,
            Y = room.Centre.Y - area.Height / 2,
        };
}
