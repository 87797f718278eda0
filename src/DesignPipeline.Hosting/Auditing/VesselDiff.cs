using System.Runtime.InteropServices;
using System.Security.Cryptography;
using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>Finds the values in which two vessels differ, however their files spell or order them.</summary>
internal static class VesselDiff
{
    // The same length in feet and in metres may differ in its last bit.
    private const double Rounding = 1e-14;

    public static IEnumerable<Difference> Of(Vessel a, Vessel b)
    {
        OrderedDictionary<string, object> first = new(Values(a, "")),
            second = new(Values(b, ""));
        return from name in first.Keys.Union(second.Keys)
               let x = first.GetValueOrDefault(name)
               let y = second.GetValueOrDefault(name)
               where (x, y) is (double p, double q) ? Math.Abs(p - q) > Rounding * Math.Abs(p) : !Equals(x, y)
               select new Difference(DifferenceKind.Input, a.Name, name, x, y);
    }

    public static string Digest(ReadOnlySpan<byte> bytes) => Short(Convert.ToHexStringLower(SHA256.HashData(bytes)));

    public static string Short(string sha256) => $"sha256 {sha256[..Math.Min(12, sha256.Length)]}";

    private static IEnumerable<KeyValuePair<string, object>> Values(Vessel vessel, string prefix) =>
        [
            .. Named(prefix + "name", vessel.Name),
            .. Named(prefix + "using", string.Join(", ", vessel.Estimates)),
            // How a hull's file is read shows in the hull.
            .. vessel
                .Given.Where(given => !HullFile.Settings.Contains(given.Field))
                .SelectMany(given => Values(prefix, given.Field, given.Datum.Content ?? given.Datum.Number)),
            .. vessel.Uncertain.SelectMany(each => Values($"{prefix}uncertain.{each.Id}.", each)),
            .. vessel.Pattern is { } pattern ? Values(pattern, prefix + Field.PatternPrefix) : [],
        ];

    private static IEnumerable<KeyValuePair<string, object>> Values(string prefix, Uncertainty range) =>
        [
            .. Named(prefix + "low", range.Low),
            .. Named(prefix + "likely", range.Likely),
            .. Named(prefix + "high", range.High),
            .. Named(prefix + "mean", range.Mean),
            .. Named(prefix + "sd", range.Sd),
        ];

    private static IEnumerable<KeyValuePair<string, object>> Values(string prefix, Field field, object? value) =>
        value switch
        {
            Table table => Rows(prefix + field.Id, table),
            HullMesh hull => Named(prefix + field.Id, $"{hull.Corners.Length / 3} triangles, {Digest(BytesOf(hull))}"),
            _ => Named(prefix + field.Id + (field is Quantity { Unit: not "" and var unit } ? $" ({unit})" : ""), value),
        };

    // By its name if it has one, so that a row that is put in does not shift the others.
    private static IEnumerable<KeyValuePair<string, object>> Rows(string id, Table table)
    {
        var labels = new HashSet<string>();
        foreach ((int i, Row row) in table.Rows.Index())
        {
            string name = row.Cells[0] as string ?? $"{i + 1}",
                label = name;
            for (int repeat = 2; !labels.Add(label); repeat++)
                label = $"{name} ({repeat})";
            foreach ((Field column, object? cell) in table.Field.Columns.Zip(row.Cells))
            {
                foreach (KeyValuePair<string, object> each in Values($"{id}[{label}].", column, cell))
                    yield return each;
            }
        }
    }

    private static byte[] BytesOf(HullMesh hull) =>
        [.. MemoryMarshal.AsBytes(hull.Coordinates), .. MemoryMarshal.AsBytes(hull.Corners)];

    private static KeyValuePair<string, object>[] Named(string name, object? value) =>
        value is null or "" ? [] : [new(name, value)];
}
