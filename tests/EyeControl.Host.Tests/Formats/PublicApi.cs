using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace EyeControl.Host.Tests.Formats;

/// <summary>An assembly's public types and members, one a line, with all that a caller's code can depend on.</summary>
internal static class PublicApi
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    /// <summary>Leaves out what Avalonia's compiler adds, and the members that every record has.</summary>
    public static IEnumerable<string> Of(Assembly assembly) =>
        assembly
            .GetExportedTypes()
            .Where(type => type.Namespace?.StartsWith("EyeControl", StringComparison.Ordinal) == true)
            .OrderBy(type => type.FullName, StringComparer.Ordinal)
            .SelectMany(type =>
                type.GetMembers(Declared)
                    .Where(member => !member.IsDefined(typeof(CompilerGeneratedAttribute)))
                    .Select(Describe)
                    .OfType<string>()
                    .Select(member => $"{type.Name}.{member}")
                    .Order(StringComparer.Ordinal)
                    .Prepend(Heading(type))
            );

    private static string Heading(Type type)
    {
        var kind = type switch
        {
            { IsEnum: true } => "enum",
            { IsInterface: true } => "interface",
            { IsValueType: true } => "struct",
            { IsAbstract: true, IsSealed: true } => "static class",
            { IsSealed: true } => "sealed class",
            _ => "class",
        };
        return $"{type.FullName}: {kind}{(type.GetMethod("PrintMembers", BindingFlags.NonPublic | BindingFlags.Instance) is null ? "" : ", record")}";
    }

    private static string? Describe(MemberInfo member) =>
        member switch
        {
            ConstructorInfo constructor => $"new({Parameters(constructor)})",
            MethodInfo method when !method.IsSpecialName || method.Name.StartsWith("op_", StringComparison.Ordinal) =>
                $"{method.Name}({Parameters(method)}): {(method.IsStatic ? "static " : "")}{Name(method.ReturnType)}",
            PropertyInfo property => $"{property.Name}: {Name(property.PropertyType)}{Setter(property)}",
            FieldInfo { IsLiteral: true } constant => $"{constant.Name} = {Literal(constant.GetRawConstantValue())}",
            FieldInfo { IsSpecialName: false } field => $"{field.Name}: {Name(field.FieldType)}",
            EventInfo raised => $"{raised.Name}: event",
            _ => null,
        };

    private static string Setter(PropertyInfo property) =>
        property.GetSetMethod() is not { } setter ? ""
        : setter.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)) ? ", init"
        : ", set";

    private static string Parameters(MethodBase method) =>
        (method.IsDefined(typeof(ExtensionAttribute)) ? "this " : "")
        + string.Join(
            ", ",
            method
                .GetParameters()
                .Select(parameter =>
                    $"{Name(parameter.ParameterType)} {parameter.Name}"
                    + (parameter.HasDefaultValue ? $" = {Literal(parameter.DefaultValue)}" : "")
                )
        );

    private static string Name(Type type) =>
        type.IsGenericType
            ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(Name))}>"
            : type.Name;

    private static string? Literal(object? value) =>
        value switch
        {
            null => "null",
            string text => $"\"{text}\"",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
