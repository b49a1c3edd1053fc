namespace EyeControl.Detection.Movements;

/// <summary>
/// What is measured of a movement. Stored models refer to these by number, so a new one goes at the end and none
/// changes its meaning. A share is a fraction of the first stroke; along the movement's axis it is positive in that
/// stroke's direction, and to the side it is positive to the right or up.
/// </summary>
internal enum Feature
{
    Kind,
    HorizontalStep,
    VerticalStep,
    LogSize,
    LogReturnRatio,
    LogHoldSeconds,
    LogOutSeconds,
    LogBackSeconds,
    SideOutShare,
    SideBackShare,
    SidePathShare,
    HoldPathShare,
    HoldShiftShare,
    NetShiftShare,
    BeforePathShare,
    BeforeShiftShare,
    EarlierShiftShare,
    AfterShiftShare,
    AfterSideShare,
    LogMuscle,
    LogMuscleRise,
    LogMuscleAtEnd,
    LogMusclePerSize,
    LogRange,
    LogPeakSpeed,
    MiddleShare,
    MiddleSideShare,
    LogLastingSize,
    LogBackSize,
}
