using System.Text;

namespace DesignPipeline.Formats;

/// <summary>The words that a cell's format shows around its number, as <c>0.0" ft"</c> does.</summary>
/// <param name="Before">The words before it, with a space; or empty.</param>
/// <param name="After">The words after it, with a space; or empty.</param>
/// <param name="Divisor">A format may show kilograms as tonnes, with a comma after its last digit.</param>
/// <param name="Digits">The width to which a whole number is filled with zeros, as a register number may be.</param>
internal sealed record NumberFormat(string Before, string After, double Divisor, int Digits = 0)
{
    public static NumberFormat Plain { get; } = new("", "", 1);

    public static NumberFormat Parse(string? code)
    {
        code = (code ?? "").Replace("General", "0", StringComparison.OrdinalIgnoreCase);
        if (code.Length is > 1 and < 20 && code.All(c => c == '0'))
            return Plain with { Digits = code.Length };

        var words = new StringBuilder();
        string? before = null;
        double divisor = 1;

        // The sections after the first are for negative numbers, zero and text.
        for (int i = 0; i < code.Length && code[i] != ';'; i++)
        {
            switch (code[i])
            {
                case '"' or '[':
                    int end = code.IndexOf(code[i] == '"' ? '"' : ']', i + 1) is >= 0 and var at ? at : code.Length;
                    string inside = code[(i + 1)..end];
                    words.Append(code[i] == '"' ? inside : inside is ['$', .. var sign] ? sign.Split('-')[0] : "");
                    i = end;
                    break;
                case '\\' when i + 1 < code.Length:
                    words.Append(code[++i]);
                    break;
                case 'E' or 'e' when code.AsSpan(i + 1) is ['+' or '-', ..]:
                case '_' or '*':
                    i++;
                    break;
                case '0' or '#' or '?' or '@':
                    before ??= words.ToString();
                    words.Clear();
                    divisor = 1;
                    break;
                case ',' when before is not null && words.Length == 0:
                    divisor *= 1000;
                    break;
                case not ('.' or '%'):
                    words.Append(code[i]);
                    break;
            }
        }

        string after = words.ToString().Trim();
        return before is null || !(Speaks(before) || Speaks(after))
            ? Plain
            : new(Speaks(before) ? before.Trim() + " " : "", Speaks(after) ? " " + after : "", divisor);
    }

    private static bool Speaks(string words) =>
        words.Any(c => char.IsLetter(c) || c is '\'' or '"' or '′' or '″' or '’' or '”');
}
