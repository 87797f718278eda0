using System.Globalization;
using System.Text;
using DesignPipeline.Engine;

namespace DesignPipeline.Formats;

/// <summary>A node of a VRML file, with its fields of numbers and the nodes within it.</summary>
internal sealed record VrmlNode(string Type, long Line)
{
    public Dictionary<string, List<double>> Numbers { get; } = [];

    public List<VrmlNode> Children { get; } = [];
}

/// <summary>Reads the syntax that VRML 1.0 and 2.0 (VRML97) share.</summary>
internal sealed class VrmlParser(TextReader text, HullReading reading)
{
    private const int MostNodes = 1_000_000;
    private const int MostNumbers = 14 * HullReading.MostTriangles;

    private readonly Dictionary<string, VrmlNode> _named = [];
    private readonly StringBuilder _token = new();
    private long _line = 1;
    private int _nodes,
        _numbers;
    private int _next = ' ';
    private bool _isInList;

    /// <summary>A group that holds the file's top nodes.</summary>
    public VrmlNode Read() => ReadNode("Group", 0);

    private VrmlNode ReadNode(string type, int depth)
    {
        if (depth > HullReading.DeepestNesting || ++_nodes > MostNodes)
        {
            throw Refusal(
                $"it is over the limit of {MostNodes} nodes, nested {HullReading.DeepestNesting} deep. "
                    + "Export only the hull"
            );
        }

        var node = new VrmlNode(type, _line);
        (string word, string? name, List<double>? numbers) = ("", null, null);
        bool isHidden = false;
        void Adopt(VrmlNode child)
        {
            if (!isHidden)
                node.Children.Add(child);
            (name, isHidden) = (null, false);
        }

        while (Token() is { } token)
        {
            switch (token)
            {
                case "proxy":
                    isHidden = true;
                    break;
                case "}":
                    return depth > 0 ? node : throw Refusal("this '}' closes nothing. Export it again");
                case "{":
                    VrmlNode child = ReadNode(word, depth + 1);
                    if (name is not null)
                        _named[name] = child;
                    Adopt(child);
                    break;
                case "DEF":
                    name = Token();
                    break;
                case "USE":
                    Adopt(
                        _named.GetValueOrDefault(Token() ?? "")
                            ?? throw Refusal("USE names a node that is not defined before it. Export it again")
                    );
                    break;
                case "PROTO" or "EXTERNPROTO":
                    throw Refusal(
                        $"it defines nodes of its own ({token}), which are not read. Export it as STL or OBJ"
                    );
                case [>= '0' and <= '9' or '-' or '+' or '.', ..]:
                    if (++_numbers > MostNumbers)
                        throw reading.TooManyTriangles();
                    (numbers ??= node.Numbers[word] = []).Add(Number(token));
                    break;
                default:
                    if (numbers is not null && word is "point" or "coordIndex" && _isInList)
                        throw Refusal($"'{Names.Shorten(token)}' is not a number. Export it again");
                    (word, numbers) = (token, null);
                    break;
            }
        }

        return depth == 0 ? node : throw Refusal($"it ends in the middle of a {Names.Shorten(type)}. Export it again");
    }

    // Images are written in hexadecimal, and are never used.
    private double Number(string token) =>
        double.TryParse(token, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number
        : token.StartsWith("0x", StringComparison.OrdinalIgnoreCase) ? double.NaN
        : throw Refusal($"'{Names.Shorten(token)}' is not a number. Export it again");

    /// <summary>The next word, number or brace. Comments, strings, commas and brackets are passed over.</summary>
    private string? Token()
    {
        for (; _next != -1; Advance())
        {
            if (_next == '#')
            {
                while (_next is not (-1 or '\n' or '\r'))
                    Advance();
            }
            else if (_next == '"')
            {
                for (Advance(); _next is not (-1 or '"'); Advance())
                {
                    if (_next == '\\')
                        Advance();
                }
            }
            else if (_next is '[' or ']')
            {
                _isInList = _next == '[';
            }
            else if (!IsSpace(_next))
            {
                break;
            }
        }

        _token.Clear();
        while (_next != -1 && _token.Length < 1000)
        {
            bool isBrace = _next is '{' or '}';
            _token.Append((char)_next);
            Advance();
            if (isBrace || IsSpace(_next) || _next is '{' or '}' or '[' or ']' or '#' or '"')
                break;
        }

        return _token.Length == 0 ? null : _token.ToString();
    }

    private static bool IsSpace(int letter) => letter is <= ' ' or ',' or '\uFEFF' or '\u00A0';

    private void Advance()
    {
        int last = _next;
        _next = text.Read();
        if (last == '\n' || (last == '\r' && _next != '\n'))
            _line++;
    }

    private InputException Refusal(string problem) => reading.Refusal($"{problem}.", _line);
}
