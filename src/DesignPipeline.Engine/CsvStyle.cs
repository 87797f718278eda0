using System.Text;

namespace DesignPipeline.Engine;

/// <summary>How a run spells the CSV that it writes. The default has commas, decimal points and no byte-order mark.</summary>
/// <param name="HasSemicolons">Semicolons between cells, with decimal commas.</param>
/// <param name="HasByteOrderMark">The mark without which Excel does not take a file for UTF-8.</param>
internal readonly record struct CsvStyle(bool HasSemicolons, bool HasByteOrderMark)
{
    public char Separator => HasSemicolons ? ';' : ',';

    public char DecimalMark => HasSemicolons ? ',' : '.';

    /// <summary>The bytes that come before the first row.</summary>
    public ReadOnlySpan<byte> Preamble => HasByteOrderMark ? Encoding.UTF8.Preamble : [];
}
