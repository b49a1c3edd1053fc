using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace EyeControl.Host.Profiles;

/// <summary>Reads 5.0 as 5, since MATLAB and Python may write a whole number back with a point.</summary>
internal sealed class WholeNumberConverter : JsonConverter<int>
{
    public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var number =
            reader.TokenType == JsonTokenType.String
                ? double.TryParse(reader.GetString(), CultureInfo.InvariantCulture, out var quoted)
                    ? quoted
                    : double.NaN
                : reader.GetDouble();
        return number == (int)number ? (int)number : throw new JsonException();
    }

    public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options) =>
        writer.WriteNumberValue(value);
}
