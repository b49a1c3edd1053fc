namespace EyeControl.Acquisition.Simulation;

/// <summary>What can go wrong between the skin and the board.</summary>
internal enum ElectrodeFault
{
    None,

    /// <summary>Poor contact: large, jerky wander and a lot of hum.</summary>
    Loose,

    /// <summary>Sudden steps that die away.</summary>
    Popping,
    Flat,
    Railed,

    /// <summary>Mains hum as large as a gesture.</summary>
    Hum,
}
