using System.Diagnostics.CodeAnalysis;

namespace EyeControl.Detection.Monitoring;

/// <summary>A result, or the reason why the signal does not allow one.</summary>
internal sealed class Finding<T>
    where T : class
{
    private Finding(T? value, string reason) => (Value, Reason) = (value, reason);

    public T? Value { get; }

    /// <summary>A clause in lower case, to follow "cannot tell"; empty when there is a value.</summary>
    public string Reason { get; }

    [MemberNotNullWhen(true, nameof(Value))]
    public bool IsKnown => Value is not null;

    public static implicit operator Finding<T>(T value) => new(value, "");

    public static implicit operator Finding<T>(CannotTell failure) => new(null, failure.Reason);
}

/// <summary>Converts to a <see cref="Finding{T}"/> of any kind.</summary>
internal readonly record struct CannotTell(string Reason);
