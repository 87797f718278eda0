using System.Globalization;
using System.Text.RegularExpressions;

namespace DesignPipeline.Reporting;

/// <summary>Makes OxyPlot's SVG fit to stand in a page, and short enough for a browser to read at once.</summary>
internal static partial class SvgMarkup
{
    // OxyPlot repeats this on each label. Labels inherit it from the root instead.
    private const string UsualFont = " font-family=\"Arial\" font-size=\"12\" font-weight=\"400\" fill=\"black\"";

    /// <summary>The id keeps this picture's clipping paths apart from those of others on the page.</summary>
    public static string Inline(string svg, string id, double width, double height, string title)
    {
        string content = svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..];
        content = Indent().Replace(content.Replace(UsualFont, "", StringComparison.Ordinal), "<");
        content = ClipPath().Replace(content, $"$1{id}-clip");
        return string.Create(
            CultureInfo.InvariantCulture,
            $"<svg viewBox=\"0 0 {width} {height:0}\" role=\"img\" aria-label=\"{HtmlReport.Escape(title)}\"{UsualFont}>"
        ) + Points().Replace(content, tag => Decimals().Replace(tag.Value, "$1"));
    }

    [GeneratedRegex("\r?\n *<")]
    private static partial Regex Indent();

    [GeneratedRegex("(<clipPath id=\"|<g clip-path=\"url\\(#)clipPath")]
    private static partial Regex ClipPath();

    [GeneratedRegex("<poly[a-z]+ points=\"[^\"]*\"")]
    private static partial Regex Points();

    [GeneratedRegex(@"(\.[0-9])[0-9]+")]
    private static partial Regex Decimals();
}
