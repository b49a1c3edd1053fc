using EyeControl.Actuators.Bindings;

namespace EyeControl.Actuators.Choosing;

/// <summary>What a command does now, with the words that say so: a hint cannot drift from the behaviour.</summary>
internal sealed record Offer(Command Command, string Text, Action Run);
