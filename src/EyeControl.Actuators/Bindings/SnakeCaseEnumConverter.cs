using System.Text.Json;
using System.Text.Json.Serialization;

namespace EyeControl.Actuators.Bindings;

internal sealed class SnakeCaseEnumConverter<TEnum>()
    : JsonStringEnumConverter<TEnum>(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false)
    where TEnum : struct, Enum;
