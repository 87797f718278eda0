using System.Globalization;

namespace DesignPipeline.Formats;

/// <summary>Writes an offset table as it is read: x down the side and heights across the top, to 0.1 mm.</summary>
internal static class OffsetWriter
{
    public static void Write(DrawnOffsets table, TextWriter to)
    {
        static string Metres(double value) =>
            (Math.Round(value, 4) + 0.0).ToString("0.0###", CultureInfo.InvariantCulture);

        to.WriteLine(string.Join(',', ["x", .. table.Z.Select(Metres), "deck_half_breadth", "deck_height"]));
        foreach ((int i, double x) in table.X.Index())
        {
            IEnumerable<string> breadths = table.HalfBreadths[i].Select(y => y > 0 ? Metres(y) : "-");
            to.WriteLine(
                string.Join(
                    ',',
                    [Metres(x), .. breadths, Metres(table.Deck[i].HalfBreadth), Metres(table.Deck[i].Height)]
                )
            );
        }
    }
}
