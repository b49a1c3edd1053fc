using System.Text.Json;
using System.Text.Json.Serialization;
using EyeControl.Acquisition;

namespace EyeControl.Host.Profiles;

/// <summary>Writes a choice such as a gesture in snake case, and reads it in any letter case, with spaces or hyphens.</summary>
internal sealed class ChoiceConverter : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        Activator.CreateInstance(typeof(Words<>).MakeGenericType(typeToConvert)) as JsonConverter;

    private sealed class Words<T> : JsonConverter<T>
        where T : struct, Enum
    {
        private static readonly Dictionary<T, string> Names = Enum.GetValues<T>()
            .ToDictionary(value => value, value => value.ToSnakeCase());

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var word = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName
                ? reader.GetString()
                : null;
            return
                Names.FirstOrDefault(name => ProfileKeys.AreSame(name.Value, word ?? "")) is { Value: not null } found
                ? found.Key
                : throw new UnknownWordException(string.Join(", ", Names.Values));
        }

        public override T ReadAsPropertyName(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => Read(ref reader, typeToConvert, options);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(Names[value]);

        public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WritePropertyName(Names[value]);
    }
}

/// <summary>A word that is none of the choices. The serializer adds where it stands.</summary>
internal sealed class UnknownWordException(string choices) : JsonException
{
    public string Choices => choices;
}
