using Avalonia;
using Avalonia.Automation;
using Avalonia.Media;
using EyeControl.Host.App.Controls;

namespace EyeControl.Host.App.Setup;

/// <summary>A face seen from the front, with the electrodes numbered as in the list beside it.</summary>
internal sealed class ElectrodeFace : Picture
{
    private const string Shoulders =
        "M40,470 C44,428 104,418 152,400 C170,432 230,432 248,400 C296,418 356,428 360,470 Z";
    private const string Neck = "M156,340 L152,400 C170,432 230,432 248,400 L244,340 Z";
    private const string Head =
        "M200,36 C116,36 82,98 82,178 C82,218 86,254 97,288 C113,338 158,380 200,380 C242,380 287,338 303,288 C314,254 318,218 318,178 C318,98 284,36 200,36 Z";
    private const string Hair =
        "M83,200 C56,150 62,30 176,16 C216,8 250,18 266,32 C338,44 340,150 317,200 C314,160 306,112 280,84 C232,98 160,92 126,76 C98,104 87,156 83,200 Z";
    private const string NoseAndMouth =
        "M191,226 C190,246 181,258 181,268 C186,278 214,278 219,268 M166,312 C184,327 216,327 234,312 M190,338 C196,340 204,340 210,338";

    // The left half; the right is its mirror image.
    private const string Ear = "M85,206 C62,186 56,214 63,238 C68,258 78,272 92,268 Z";
    private const string Eye = "M126,216 C138,197 166,197 178,218 C164,231 140,231 126,216 Z";
    private const string Eyebrow = "M120,187 C134,173 160,171 180,181";

    private static readonly Size Canvas = new(400, 470);

    private static readonly (Point At, string Brush)[] Electrodes =
    [
        (new(101, 217), "Series0"),
        (new(299, 217), "Series0"),
        (new(249, 151), "Series1"),
        (new(249, 255), "Series1"),
        (new(203, 118), "Ink"),
        (new(124, 153), "Series2"),
        (new(164, 148), "Series2"),
    ];

    public ElectrodeFace() =>
        AutomationProperties.SetName(
            this,
            "A face with an electrode beside each eye, one above and one below the left eye, one in the middle of the forehead, and two above the right eyebrow"
        );

    public override void Render(DrawingContext context)
    {
        using var fitted = context.PushTransform(Fit(Canvas));
        var outline = Stroke("Muted", 3);
        var skin = this.Brush("Ground");
        context.DrawGeometry(this.Brush("AccentSoft"), outline, Geometry.Parse(Shoulders));
        context.DrawGeometry(this.Brush("Raised"), outline, Geometry.Parse(Neck));
        OnBothSides(context, () => context.DrawGeometry(skin, outline, Geometry.Parse(Ear)));
        context.DrawGeometry(skin, outline, Geometry.Parse(Head));
        context.DrawGeometry(this.Brush("Edge"), outline, Geometry.Parse(Hair));
        context.DrawGeometry(null, outline, Geometry.Parse(NoseAndMouth));
        OnBothSides(context, () => DrawEye(context, outline));
        foreach (var (index, (at, brush)) in Electrodes.Index())
        {
            context.DrawEllipse(this.Brush(brush), Stroke("Surface", 3), at, 17, 17);
            DrawCentred(context, Words($"{index + 1}", 19, "Surface", FontWeight.Bold), at);
        }
        DrawCentred(context, Words("Their right", 15, "Muted"), new Point(56, 340));
        DrawCentred(context, Words("Their left", 15, "Muted"), new Point(344, 340));
    }

    private static void OnBothSides(DrawingContext context, Action drawLeftHalf)
    {
        drawLeftHalf();
        using var mirrored = context.PushTransform(new Matrix(-1, 0, 0, 1, Canvas.Width, 0));
        drawLeftHalf();
    }

    private void DrawEye(DrawingContext context, Pen outline)
    {
        var eye = Geometry.Parse(Eye);
        var pupil = new Point(152, 214);
        context.DrawGeometry(this.Brush("RailInk"), null, eye);
        using (context.PushGeometryClip(eye))
        {
            context.DrawEllipse(this.Brush("RailRaised"), null, pupil, 12, 12);
            context.DrawEllipse(Brushes.Black, null, pupil, 5.5, 5.5);
        }
        context.DrawGeometry(null, outline, eye);
        context.DrawGeometry(null, Stroke("Muted", 6), Geometry.Parse(Eyebrow));
    }
}
