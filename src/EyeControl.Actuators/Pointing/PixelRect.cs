namespace EyeControl.Actuators.Pointing;

/// <summary>An area of the desktop in physical pixels. <see cref="Right"/> and <see cref="Bottom"/> lie just outside it.</summary>
internal readonly record struct PixelRect(int X, int Y, int Width, int Height)
{
    public int Right => X + Width;

    public int Bottom => Y + Height;

    public bool IsEmpty => Width <= 0 || Height <= 0;

    public PixelPoint Centre => new(X + Width / 2, Y + Height / 2);

    public static PixelRect FromEdges(int left, int top, int right, int bottom) =>
        new(left, top, right - left, bottom - top);

    public bool Contains(PixelPoint point) => point.X >= X && point.X < Right && point.Y >= Y && point.Y < Bottom;

    public PixelPoint Nearest(PixelPoint point) =>
        new(Math.Clamp(point.X, X, Right - 1), Math.Clamp(point.Y, Y, Bottom - 1));

    public PixelRect Intersect(PixelRect other) =>
        FromEdges(
            Math.Max(X, other.X),
            Math.Max(Y, other.Y),
            Math.Min(Right, other.Right),
            Math.Min(Bottom, other.Bottom)
        );

    public PixelRect Union(PixelRect other) =>
        FromEdges(
            Math.Min(X, other.X),
            Math.Min(Y, other.Y),
            Math.Max(Right, other.Right),
            Math.Max(Bottom, other.Bottom)
        );
}
