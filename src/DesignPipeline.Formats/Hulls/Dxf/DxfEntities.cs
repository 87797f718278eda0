using System.Globalization;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>An entity of a DXF file: its numbers by group code, in order, and the vertices of a polyline.</summary>
internal sealed record DxfEntity(string Type, long Line)
{
    public List<(int Code, double Value)> Numbers { get; } = [];

    public List<DxfEntity> Vertices => field ??= [];

    public string Layer { get; set; } = "0";

    public string Name { get; set; } = "";

    public int Flags => (int)this[70];

    public double this[int code, double usual = 0] =>
        Numbers.FindIndex(group => group.Code == code) is >= 0 and var at ? Numbers[at].Value : usual;

    /// <summary>The point whose x has that code.</summary>
    public Vector3D Point(int code = 10) => new(this[code], this[code + 10], this[code + 20]);

    /// <summary>The entity's own axes, by the "arbitrary axis algorithm" of the DXF reference.</summary>
    public Placement Axes()
    {
        var z = new Vector3D(this[210], this[220], this[230, 1]);
        z /= z.Length;
        Vector3D x = (
            Math.Max(Math.Abs(z.X), Math.Abs(z.Y)) < 1 / 64.0 ? Placement.Identity.Y : Placement.Identity.Z
        ).Cross(z);
        x /= x.Length;
        return new(x, z.Cross(x), z);
    }
}

/// <summary>The model space of an ASCII DXF file, with its blocks and its unit.</summary>
internal sealed class DxfEntities
{
    private const int MostEntities = 2_000_000;

    private readonly HullLines _lines;

    public DxfEntities(HullLines lines)
    {
        _lines = lines;
        List<DxfEntity>? owner = null;
        (DxfEntity? entity, string variable, int count) = (null, "", 0);
        while (Group() is var (code, text) && (code, text) != (0, "EOF"))
        {
            if (code == 0)
            {
                if (++count > MostEntities)
                    throw lines.Refusal($"it has more than {MostEntities} entities, which is the limit. Export STL.");
                owner = entity is null ? null : Store(entity, owner);
                entity = new(text.ToUpperInvariant(), lines.Number);
            }
            else if (code == 9)
            {
                variable = text;
            }
            else if (entity?.Type == "SECTION" && code == 70 && variable == "$INSUNITS")
            {
                Unit = (int)(HullLines.Parse(text) ?? 0);
            }
            else if (entity is not null)
            {
                Fill(entity, code, text, owner is not null || entity.Type == "BLOCK");
            }
        }
    }

    public List<DxfEntity> Model { get; } = [];

    public Dictionary<string, (Vector3D Base, List<DxfEntity> Entities)> Blocks { get; } =
        new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The code in $INSUNITS; 0 for none.</summary>
    public int Unit { get; }

    private void Fill(DxfEntity entity, int code, string text, bool isDrawn)
    {
        if (code == 2 && entity.Name.Length == 0)
        {
            entity.Name = text;
        }
        else if (code == 8)
        {
            entity.Layer = text;
        }
        else if (isDrawn && code is (>= 10 and <= 99) or 210 or 220 or 230)
        {
            entity.Numbers.Add(
                (
                    code,
                    double.TryParse(
                        text.Replace(',', '.'),
                        NumberStyles.Float,
                        CultureInfo.InvariantCulture,
                        out double value
                    ) && double.IsFinite(value)
                        ? value
                        : throw _lines.Refusal($"'{Names.Shorten(text)}' is not a number. Export it again.")
                )
            );
        }
    }

    /// <summary>Puts a finished entity where it belongs. Returns where the next one does.</summary>
    private List<DxfEntity>? Store(DxfEntity entity, List<DxfEntity>? owner)
    {
        switch (entity.Type)
        {
            case "SECTION":
                return entity.Name.Equals("ENTITIES", StringComparison.OrdinalIgnoreCase) ? Model : null;
            case "BLOCK":
                return (Blocks[entity.Name] = (entity.Point(), [])).Entities;
            case "ENDSEC" or "ENDBLK":
                return null;
            case "VERTEX":
                owner?.LastOrDefault()?.Vertices.Add(entity);
                return owner;
            default:
                owner?.Add(entity);
                return owner;
        }
    }

    private (int Code, string Text) Group()
    {
        string? code = _lines.Read();
        while (code is "")
            code = _lines.Read();
        if (code is null || _lines.Read() is not { } text)
            throw _lines.Refusal("it ends before its EOF. Export it again.");
        return int.TryParse(code, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number)
            ? (number, text)
            : throw _lines.Refusal($"'{Names.Shorten(code)}' is not a group code of DXF. Export it again.");
    }
}
