using System.Globalization;
using System.Text;

namespace DesignPipeline.Formats;

/// <summary>The lines of a hull file in text, each split into words.</summary>
internal sealed class HullLines(Stream stream, HullReading reading)
{
    private readonly TextReader _reader = TextDecoder.Open(stream, reading.File, null, () => { });
    private readonly StringBuilder _line = new();

    public long Number { get; private set; }

    /// <summary>The next line, trimmed; null at the end.</summary>
    public string? Read()
    {
        _line.Clear();
        int next;
        while ((next = _reader.Read()) is not (-1 or '\n' or '\r'))
        {
            if (next is not ('\uFEFF' or '\u001A'))
                _line.Append((char)next);
            if (_line.Length > HullReading.LongestLine)
            {
                throw reading.Refusal(
                    $"a line has more than {HullReading.LongestLine} characters, which is the limit. "
                        + "Check that it is a hull file.",
                    Number + 1
                );
            }
        }

        if (next == '\r' && _reader.Peek() == '\n')
            _reader.Read();
        if (next == -1 && _line.Length == 0)
            return null;

        Number++;
        return _line.ToString().Trim();
    }

    public static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A finite number with either decimal mark. Programs write these files, and group no thousands.</summary>
    public static double? Parse(string word) =>
        double.TryParse(word.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && Math.Abs(value) < 1e9
            ? value
            : null;

    /// <summary>The cells of a line of numbers. Commas separate only if spaces, tabs or semicolons do not.</summary>
    public static string[] Cells(string line)
    {
        string[] words = Words(line.Replace(';', ' ').Replace('"', ' ').Replace(", ", " ", StringComparison.Ordinal));
        return words is [var only] && only.Count(c => c == ',') > 1
            ? only.Split(',', StringSplitOptions.RemoveEmptyEntries)
            : words;
    }

    public Vector3D Point(ReadOnlySpan<string> words) =>
        words.Length >= 3 && (Parse(words[0]), Parse(words[1]), Parse(words[2])) is ({ } x, { } y, { } z)
            ? new(x, y, z)
            : throw Refusal("a point needs three finite numbers. Correct the line, or export the hull again.");

    public InputException Refusal(string problem) => reading.Refusal(problem, Number);
}
