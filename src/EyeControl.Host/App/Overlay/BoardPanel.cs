using Avalonia;
using Avalonia.Automation;
using Avalonia.Media;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Views;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Theme;

namespace EyeControl.Host.App.Overlay;

/// <summary>The keyboard, the menu or a small panel: each group of keys lies on the side whose glance chooses it.</summary>
internal sealed class BoardPanel : Picture
{
    private const double Gap = 8;
    private const double HeaderHeight = 46;
    private const double MarkSize = 26;
    private const double TallestKey = 66;
    private const double LetterShare = 0.5;
    private const double TwoLineShare = 0.28;
    private const double WordShare = 0.38;
    private const double ArrowShare = 0.24;
    private const int MostStepsShown = 4;

    private static readonly Command[] MiddleColumn = [Command.Up, Command.Select, Command.Down];

    private ControlView _view = new();

    public static Size SizeFor(ControlView view) => view.Keyboard is null ? new(700, 330) : new(900, 440);

    public void Show(ControlView view)
    {
        if (view.Board == _view.Board && view.Keyboard == _view.Keyboard)
        {
            return;
        }
        _view = view;
        (Width, Height) = SizeFor(view);
        var groups = view.Board?.Groups.Select(group =>
            $"{group.Gesture.Caption()}: {string.Join(", ", group.Keys.Select(key => key.Label))}"
        );
        AutomationProperties.SetName(this, $"{view.Board?.Title}. {string.Join(". ", groups ?? [])}");
        InvalidateVisual();
    }

    public override void Render(DrawingContext context)
    {
        if (_view.Board is not { } board)
        {
            return;
        }
        var whole = new Rect(Bounds.Size);
        context.DrawRectangle(this.Brush("Ground"), Stroke("Accent", 2), whole.Deflate(1), 13, 13);
        var inside = whole.Deflate(Gap + 2);
        DrawHeader(context, board, inside.WithHeight(HeaderHeight - Gap));
        var body = inside.Deflate(new Thickness(0, HeaderHeight, 0, 0));
        foreach (var group in board.Groups)
        {
            DrawGroup(context, group, BoxOf(group.Command, board, body));
        }
    }

    private static Rect BoxOf(Command command, BoardView board, Rect body)
    {
        Command[] middle = [.. MiddleColumn.Where(each => board.Groups.Any(group => group.Command == each))];
        var hasSides = board.Groups.Any(group => group.Command.IsHorizontal());
        var side = !hasSides ? 0 : body.Width * (middle.Length == 0 ? 0.5 : 0.27) + Gap / 2;
        if (command.IsHorizontal())
        {
            return new Rect(
                command == Command.Left ? body.X : body.Right - side + Gap,
                body.Y,
                side - Gap,
                body.Height
            );
        }
        var top = middle.TakeWhile(each => each != command).Sum(Weight);
        var unit = (body.Height + Gap) / middle.Sum(Weight);
        return new Rect(body.X + side, body.Y + top * unit, body.Width - 2 * side, Weight(command) * unit - Gap);

        // The fuller row gets more of the height, so that its keys stay legible.
        double Weight(Command row) =>
            row == Command.Select ? 1.5 : Math.Sqrt(4 + board.Groups.First(group => group.Command == row).Keys.Count);
    }

    private void DrawHeader(DrawingContext context, BoardView board, Rect line)
    {
        if (_view.Keyboard is not { } keyboard)
        {
            DrawCentred(context, Words(board.Title, 21, "Ink", FontWeight.Bold), line.Center);
            return;
        }
        var status = Words(keyboard.Status.Length > 0 ? keyboard.Status : board.Title, 16, "Accent", FontWeight.Bold);
        DrawCentred(context, status, new Point(line.Right - Gap - status.Width / 2, line.Center.Y));
        var field = line.WithWidth(line.Width - status.Width - 3 * Gap);
        context.DrawRectangle(this.Brush("Surface"), Stroke("Edge", 1), field, 9, 9);
        var text = Words(keyboard.Text.ReplaceLineEndings(" ¶ "), 22, "Ink", FontWeight.Medium);
        var caret = Math.Min(field.X + 10 + text.WidthIncludingTrailingWhitespace, field.Right - 12);
        using var clipped = context.PushClip(field.Deflate(4));
        context.DrawText(
            text,
            new Point(caret - text.WidthIncludingTrailingWhitespace, field.Center.Y - text.Height / 2)
        );
        context.FillRectangle(this.Brush("Accent"), new Rect(caret + 1, field.Y + 7, 2.5, field.Height - 14));
    }

    private void DrawGroup(DrawingContext context, KeyGroupView group, Rect box)
    {
        var edge = group.IsHighlighted ? Stroke("Ink", 5) : Stroke("Line", 1);
        context.DrawRectangle(this.Brush(group.IsHighlighted ? "Amber" : "AccentSoft"), edge, box, 10, 10);
        var (mark, room) = SplitOffMark(group.Command, box.Deflate(6));
        var icon = _view.Scan is null || group.IsHighlighted ? group.Gesture.Icon() : group.Command.Icon();
        Glyph.Draw(context, icon, mark, this.Brush(group.IsHighlighted ? "Rail" : "Accent"), thickness: 2.8);
        if (group.Keys is [{ Holds.Count: > 0 } page] && room.Height > 75)
        {
            room = DrawContents(context, page, room, group.IsHighlighted ? "Rail" : "Ink");
        }
        var places = KeyFlow.Arrange([.. group.Keys.Select(Aspect)], room, TallestKey);
        foreach (var (key, place) in group.Keys.Zip(places))
        {
            DrawKey(context, key, place);
        }
    }

    private static (Rect Mark, Rect Room) SplitOffMark(Command command, Rect box)
    {
        const double Strip = MarkSize + 3;
        var mark = box.CenterRect(new Rect(0, 0, MarkSize, MarkSize));
        return command == Command.Right
            ? (mark.WithX(box.Right - MarkSize), box.Deflate(new Thickness(0, 0, Strip, 0)))
            : (mark.WithX(box.X), box.Deflate(new Thickness(Strip, 0, 0, 0)));
    }

    /// <summary>Lists what a page holds under its key, and returns the room left for the key.</summary>
    private Rect DrawContents(DrawingContext context, KeyView page, Rect room, string brushName)
    {
        var contents = Words(string.Join(" · ", page.Holds), 13, brushName, FontWeight.Normal);
        (contents.MaxTextWidth, contents.MaxTextHeight) = (room.Width, room.Height - 52);
        (contents.TextAlignment, contents.Trimming) = (TextAlignment.Center, TextTrimming.WordEllipsis);
        var keyRoom = room.CenterRect(new Rect(0, 0, room.Width, 52 + contents.Height)).WithHeight(46);
        context.DrawText(contents, new Point(room.X, keyRoom.Bottom + 6));
        return keyRoom;
    }

    private string IconOf(Command step) =>
        (
            _view.Scan is null
                ? _view.Hints.FirstOrDefault(hint => hint.Command == step && !step.IsDirection())?.Gesture.Icon()
                : null
        ) ?? step.Icon();

    private double Aspect(KeyView key)
    {
        var label = Label(key, 100).Width / 100 + 0.36;
        return Math.Max(Math.Max(0.92, label), Math.Min(key.Path.Count - 1, MostStepsShown) * ArrowShare + 0.12);
    }

    private FormattedText Label(KeyView key, double keyHeight)
    {
        var label = KeyLabel.Fold(key.Kind == KeyKind.Page ? $"{key.Label} ›" : key.Label);
        var share =
            key.Label.Length == 1 ? LetterShare
            : label.Contains('\n', StringComparison.Ordinal) ? TwoLineShare
            : WordShare;
        return Words(label, keyHeight * share, key.Kind == KeyKind.Word ? "OnAccent" : "Ink");
    }

    private void DrawKey(DrawingContext context, KeyView key, Rect place)
    {
        var isWord = key.Kind == KeyKind.Word;
        var radius = place.Height * (isWord ? 0.36 : 0.14);
        var face =
            isWord ? "Accent"
            : key.Kind == KeyKind.Character ? "Surface"
            : "Raised";
        context.DrawRectangle(this.Brush(face), Stroke("Edge", 1), place, radius, radius);
        var arrow = place.Height * ArrowShare;
        var steps = key.Path.Skip(1).Take(MostStepsShown).ToArray();
        DrawCentred(
            context,
            Label(key, place.Height),
            place.Center - new Point(0, steps.Length > 0 ? arrow * 0.55 : 0)
        );
        foreach (var (index, step) in steps.Index())
        {
            var square = new Rect(
                place.Center.X + (index - steps.Length / 2.0) * arrow,
                place.Bottom - arrow * 1.2,
                arrow,
                arrow
            );
            Glyph.Draw(context, IconOf(step), square, this.Brush(isWord ? "OnAccent" : "Accent"), thickness: 3.2);
        }
    }
}
