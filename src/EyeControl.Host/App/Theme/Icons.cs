namespace EyeControl.Host.App.Theme;

/// <summary>Paths to be stroked on a 24 by 24 grid.</summary>
internal static class Icons
{
    private const string Ring = "M12,2.5 A9.5,9.5 0 0 1 12,21.5 A9.5,9.5 0 0 1 12,2.5 Z";

    public const string Good = Ring + " M7.5,12.5 L10.5,15.5 L16.5,9";
    public const string Information = Ring + " M12,11 V16.5 M12,7.4 V7.6";
    public const string Warning = "M12,3 L22,20.5 H2 Z M12,10 V14 M12,17.2 V17.4";
    public const string Bad = "M8,2.5 H16 L21.5,8 V16 L16,21.5 H8 L2.5,16 V8 Z M9,9 L15,15 M15,9 L9,15";
    public const string Close = "M6,6 L18,18 M18,6 L6,18";
    public const string Tick = "M5,12.5 L10,17.5 L19,7";
    public const string Start = "M5,21 V4 M5,4.5 H19 L15.5,9 L19,13.5 H5";
    public const string Target = Ring + " M12,7.5 A4.5,4.5 0 0 1 12,16.5 A4.5,4.5 0 0 1 12,7.5 Z M12,11.9 V12.1";
    public const string Signal = "M2,12 H6 L9,4 L15,20 L18,12 H22";
    public const string Sliders = "M3,6 H21 M3,12 H21 M3,18 H21 M8,3.5 V8.5 M16,9.5 V14.5 M11,15.5 V20.5";
    public const string Person = "M12,3 A4,4 0 0 1 12,11 A4,4 0 0 1 12,3 Z M4,21 C4,12.5 20,12.5 20,21";
    public const string Computer = "M3,4 H21 V16 H3 Z M8,20.5 H16 M12,16 V20";
    public const string Board =
        "M7,7 H17 V17 H7 Z M10,3 V7 M14,3 V7 M10,17 V21 M14,17 V21 M3,10 H7 M3,14 H7 M17,10 H21 M17,14 H21";
    public const string Pause = "M8,5 V19 M16,5 V19";
    public const string Play = "M7,4.5 L19,12 L7,19.5 Z";
    public const string Record = Ring + " M12,10 A2,2 0 0 1 12,14 A2,2 0 0 1 12,10 Z";
    public const string Stop = "M6,6 H18 V18 H6 Z";
    public const string Pointer = "M5,3 L19,11.5 L12.5,13 L9,19.5 Z";
    public const string Keyboard = "M2,6 H22 V18 H2 Z M6,10 H6.1 M10,10 H10.1 M14,10 H14.1 M18,10 H18.1 M8,14.3 H16";
    public const string Menu = "M4,6 H20 M4,12 H20 M4,18 H20";
    public const string Chair = "M10,3 V13 H17 L20,20 M10,8 H16 M7,10 A6,6 0 1 0 15,17";
    public const string Bell = "M4,17 H20 C17,14 19,4 12,4 C5,4 7,14 4,17 Z M10,20.5 H14";
}
