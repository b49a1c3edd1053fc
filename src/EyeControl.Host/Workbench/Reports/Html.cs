using System.Globalization;
using System.Net;
using System.Runtime.CompilerServices;
using System.Text;

namespace EyeControl.Host.Workbench.Reports;

/// <summary>Markup. Whatever is put into it stays text, unless it is markup itself.</summary>
internal sealed class Html
{
    private readonly string _markup;

    private Html(string markup) => _markup = markup;

    public static Html Empty { get; } = new("");

    public static Html Of(Builder markup) => new(markup.Text.ToString());

    /// <summary>Only for the program's own constants.</summary>
    public static Html Verbatim(string markup) => new(markup);

    public override string ToString() => _markup;

    [InterpolatedStringHandler]
    public readonly struct Builder(int literalLength, int formattedCount)
    {
        public StringBuilder Text { get; } = new(literalLength + formattedCount);

        public void AppendLiteral(string markup) => Text.Append(markup);

        public void AppendFormatted(string text) => Text.Append(WebUtility.HtmlEncode(text));

        public void AppendFormatted(double number) =>
            Text.Append(number.ToString("0.##", CultureInfo.InvariantCulture));

        public void AppendFormatted(Html markup) => Text.Append(markup._markup);

        public void AppendFormatted(IEnumerable<Html> parts) => Text.AppendJoin("", parts);
    }
}
