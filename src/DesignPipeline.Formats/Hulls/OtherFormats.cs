using System.Text.RegularExpressions;

namespace DesignPipeline.Formats;

/// <summary>Knows the formats that hulls come in and that are not read, to say what to export in their place.</summary>
internal static partial class OtherFormats
{
    private const string AsMesh = "Open it in the program that made it, and export the hull as a mesh: STL or OBJ.";
    private const string FromFreeShip = "In that program, export the hull as STL or OBJ, or export its offsets.";

    /// <summary>The refusal for a binary file that starts so; null if it is none of these.</summary>
    public static string? Describe(ReadOnlySpan<byte> start, string extension, bool isBinary)
    {
        string text = System.Text.Encoding.Latin1.GetString(start),
            letters = text.Replace("\0", "", StringComparison.Ordinal);
        bool Starts(string mark) => text.StartsWith(mark, StringComparison.Ordinal);
        bool Mentions(string name) => isBinary && letters.Contains(name, StringComparison.OrdinalIgnoreCase);
        return Starts("3D Geometry File Format")
                ? NotRead("a Rhino file", "In Rhino, select the hull and export it as a mesh: STL or OBJ.")
            : Mentions("FREE!ship") || Mentions("DELFTship") || extension is ".fbm" or ".ftm" or ".fef"
                ? NotRead("a FREE!ship or DELFTship model", FromFreeShip)
            : Mentions("Maxsurf") || extension == ".msd"
                ? NotRead("a Maxsurf design", "In Maxsurf, export the hull as a mesh (STL), or its table of offsets.")
            : Starts("AutoCAD Binary DXF") ? NotRead("a binary DXF file", "Save it as ASCII DXF.")
            : Starts("AC10") && isBinary ? NotRead("an AutoCAD DWG drawing", "Save it as ASCII DXF, or export STL.")
            : Starts("\x1F\x8B") ? NotRead("a compressed file", "Unpack it first.")
            : Starts("%PDF") ? NotRead("a PDF document", "Type its table of offsets into a spreadsheet.")
            : Starts("Kaydara FBX") || Starts("BLENDER") || extension == ".3mf"
                ? NotRead("an FBX, Blender or 3MF model", AsMesh)
            : null;
    }

    /// <summary>The refusal for a text file that starts so; null if it is none of these.</summary>
    public static string? Describe(string start) =>
        start.TrimStart().StartsWith("ISO-10303-21", StringComparison.Ordinal) ? NotRead("a STEP file", AsMesh)
        : Iges().IsMatch(start) ? NotRead("an IGES file", AsMesh)
        : FreeShip().IsMatch(start) ? NotRead("a FREE!ship model", FromFreeShip)
        : Json().IsMatch(start)
            ? NotRead("JSON but not glTF", "Write its offsets as a CSV table, or export STL or OBJ.")
        : Xml().IsMatch(start) ? NotRead("XML, such as X3D or COLLADA", AsMesh)
        : null;

    private static string NotRead(string kind, string remedy) => $"it is {kind}, which is not read. {remedy}";

    // Each line has its section's letter in column 73, and then its number.
    [GeneratedRegex(@"\A.{0,72}[SG][ 0]{6}1 *\n.{0,72}[SGD][ 0]{6}[12]")]
    private static partial Regex Iges();

    [GeneratedRegex(@"\AFREE!ship[ \t]*\n[0-9]+\.[0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex FreeShip();

    [GeneratedRegex(@"\A\s*(\{\s*[""}]|\[\s*[\[{""0-9-])")]
    private static partial Regex Json();

    [GeneratedRegex(@"\A\s*<(\?xml|X3D|COLLADA)")]
    private static partial Regex Xml();
}
