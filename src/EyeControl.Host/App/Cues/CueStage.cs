using Avalonia;
using Avalonia.Automation;
using Avalonia.Media;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Gestures;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Theme;

namespace EyeControl.Host.App.Cues;

/// <summary>A dot to follow, eyes to copy, or a passage to read. Words stay near the middle, so reading them is no glance.</summary>
internal sealed class CueStage : Picture
{
    private const double DotRadius = 46;
    private const string Passage =
        "The ferry left the harbour a little after seven, while the town was still asleep. Gulls followed it past the "
        + "lighthouse and turned back where the water grew dark. On the upper deck a woman poured tea from a flask and "
        + "watched the hills go from grey to green. It would be three hours before the island came into sight, and she "
        + "had brought nothing to do, which was the whole idea.";

    private Cue? _cue;
    private Cue? _next;
    private CueMotion _motion;
    private string _instruction = "";

    public void Show(Cue? cue, Cue? next, double cueSeconds, string instruction)
    {
        var motion = CueMotion.At(cue, cueSeconds);
        if ((cue, next, motion, instruction) != (_cue, _next, _motion, _instruction))
        {
            (_cue, _next, _motion, _instruction) = (cue, next, motion, instruction);
            AutomationProperties.SetName(this, instruction);
            InvalidateVisual();
        }
    }

    public override void Render(DrawingContext context)
    {
        var centre = new Rect(Bounds.Size).Center;
        if (_cue?.Label == Cue.Reading)
        {
            DrawPassage(context, centre);
            return;
        }
        var reach = new Vector(centre.X - DotRadius - 14, centre.Y - DotRadius - 14);
        foreach (var end in new Vector[] { new(-reach.X, 0), new(reach.X, 0), new(0, -reach.Y), new(0, reach.Y) })
        {
            context.DrawEllipse(null, Stroke("Line", 3), centre + end, DotRadius, DotRadius);
        }
        var dot = centre + new Vector(_motion.Gaze.X * reach.X, _motion.Gaze.Y * reach.Y);
        var (words, wordsTop) = (Words(_instruction, 30, "Ink"), centre.Y + DotRadius + 34);
        if (_cue is { IsGesture: true })
        {
            context.DrawLine(Stroke("Amber", 6), centre, dot);
            // The trail of a glance down passes behind the words.
            context.FillRectangle(this.Brush("Ground"), new Rect(centre.X - 4, wordsTop - 6, 8, words.Height + 12));
        }
        DrawText(context, words, wordsTop, 640);
        if (GestureOf(_cue) is { } gesture && !gesture.IsGlance())
        {
            DrawEye(context, centre + new Vector(-96, -10));
            DrawEye(context, centre + new Vector(96, -10));
            return;
        }
        var isWaiting = _cue is null;
        context.DrawEllipse(this.Brush(isWaiting ? "Raised" : "Amber"), Stroke("Ink", 4), dot, DotRadius, DotRadius);
        var icon = GestureOf(_cue ?? _next)?.Icon() ?? Icons.Target;
        Glyph.Draw(context, icon, new Rect(dot, dot).Inflate(28), this.Brush(isWaiting ? "Muted" : "Rail"));
    }

    private static Gesture? GestureOf(Cue? cue) => GestureNames.Parse(cue?.Label ?? "");

    private void DrawPassage(DrawingContext context, Point centre)
    {
        var passage = Words(Passage, 26, "Ink", FontWeight.Normal);
        (passage.MaxTextWidth, passage.LineHeight) = (Math.Clamp(Bounds.Width - 120, 100, 820), 42);
        var top = centre.Y - passage.Height / 2;
        context.DrawText(passage, new Point(centre.X - passage.MaxTextWidth / 2, top));
        DrawText(context, Words(_instruction, 30, "Accent"), top - 70, 820);
    }

    private void DrawText(DrawingContext context, FormattedText words, double top, double width)
    {
        (words.MaxTextWidth, words.TextAlignment) = (width, TextAlignment.Center);
        context.DrawText(words, new Point((Bounds.Width - width) / 2, top));
    }

    private void DrawEye(DrawingContext context, Point at)
    {
        var lid = double.Lerp(-58 - 10 * _motion.Brows, 50, _motion.Lids);
        var opening = Geometry.Parse(
            FormattableString.Invariant($"M-70,0 C-34,{lid:F1} 34,{lid:F1} 70,0 C34,50 -34,50 -70,0 Z")
        );
        using var placed = context.PushTransform(Matrix.CreateTranslation(at.X, at.Y));
        context.DrawGeometry(this.Brush("RailInk"), null, opening);
        using (context.PushGeometryClip(opening))
        {
            context.DrawEllipse(this.Brush("Series0"), null, default, 31, 31);
            context.DrawEllipse(this.Brush("Rail"), null, default, 16, 16);
        }
        context.DrawGeometry(null, Stroke("Ink", 6), opening);
        using var raised = context.PushTransform(Matrix.CreateTranslation(0, -48 * _motion.Brows));
        context.DrawGeometry(null, Stroke("Ink", 13), Geometry.Parse("M-66,-62 C-30,-86 30,-86 66,-62"));
    }
}
