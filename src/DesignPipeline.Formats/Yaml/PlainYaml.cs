using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using Tokens = YamlDotNet.Core.Tokens;

namespace DesignPipeline.Formats;

/// <summary>
/// The events of one sound document without anchors or tags, straight from YamlDotNet's scanner. Its parser first compiles
/// two regular expressions, which is a tenth of a short run. Any other text, and so every mistake, is left to that parser.
/// </summary>
internal sealed class PlainYaml : IParser
{
    private readonly Scanner _scanner;
    private readonly List<ParsingEvent> _events = [];
    private int _played;

    private PlainYaml(string text) => _scanner = new(new StringReader(text));

    public ParsingEvent? Current { get; private set; }

    /// <summary>Null if the text needs the full parser.</summary>
    public static IParser? TryScan(string text)
    {
        var plain = new PlainYaml(text);
        try
        {
            return plain.Document() ? plain : null;
        }
        catch (Exception error) when (YamlReader.IsMistake(error))
        {
            return null;
        }
    }

    public bool MoveNext() => (Current = _played < _events.Count ? _events[_played++] : null) is not null;

    private bool Document()
    {
        _scanner.MoveNext();
        Take<Tokens.StreamStart>();
        Take<Tokens.DocumentStart>();
        return Add(new StreamStart())
            && Add(new DocumentStart())
            && Node(depth: 1)
            && _scanner.Current is Tokens.StreamEnd
            && Add(new DocumentEnd(isImplicit: true))
            && Add(new StreamEnd());
    }

    private bool Node(int depth) =>
        depth <= YamlReader.MostDepth
        && Take<Tokens.Token>() switch
        {
            Tokens.Scalar scalar => AddScalar(scalar.Value, scalar.Style, scalar.Start, scalar.End),
            Tokens.BlockMappingStart start => OpenMap(start) && Pairs(depth) && Close<Tokens.BlockEnd>(new MappingEnd()),
            Tokens.BlockSequenceStart start => OpenList(start) && Dashed(depth) && Close<Tokens.BlockEnd>(new SequenceEnd()),
            Tokens.FlowMappingStart start => OpenMap(start) && Bracketed<Tokens.FlowMappingEnd>(Pair, depth, new MappingEnd()),
            Tokens.FlowSequenceStart start =>
                OpenList(start) && Bracketed<Tokens.FlowSequenceEnd>(Node, depth, new SequenceEnd()),
            _ => false,
        };

    private bool Pairs(int depth)
    {
        while (Take<Tokens.Key>() is not null)
        {
            if (!Node(depth + 1) || Take<Tokens.Value>() is not { } colon || !BlockValue(colon, depth + 1))
                return false;
        }

        return true;
    }

    private bool BlockValue(Tokens.Value colon, int depth) =>
        _scanner.Current switch
        {
            Tokens.Key or Tokens.BlockEnd => AddScalar("", ScalarStyle.Plain, colon.End, colon.End),

            // A list may stand without indentation under its key.
            Tokens.BlockEntry dash => OpenList(dash) && Dashed(depth) && Add(new SequenceEnd()),
            _ => Node(depth),
        };

    private bool Dashed(int depth)
    {
        while (Take<Tokens.BlockEntry>() is not null)
        {
            if (!Node(depth + 1))
                return false;
        }

        return true;
    }

    private bool Pair(int depth) =>
        Take<Tokens.Key>() is not null && Node(depth) && Take<Tokens.Value>() is not null && Node(depth);

    private bool Bracketed<TEnd>(Func<int, bool> entry, int depth, ParsingEvent end)
        where TEnd : Tokens.Token
    {
        while (_scanner.Current is not TEnd)
        {
            if (!entry(depth + 1))
                return false;
            if (Take<Tokens.FlowEntry>() is null)
                break;
        }

        return Close<TEnd>(end);
    }

    private bool AddScalar(string text, ScalarStyle style, Mark start, Mark end) =>
        Add(new Scalar(default, default, text, style, isPlainImplicit: true, isQuotedImplicit: true, start, end));

    private bool OpenMap(Tokens.Token at) =>
        Add(new MappingStart(default, default, isImplicit: true, MappingStyle.Any, at.Start, at.End));

    private bool OpenList(Tokens.Token at) =>
        Add(new SequenceStart(default, default, isImplicit: true, SequenceStyle.Any, at.Start, at.End));

    private bool Close<TEnd>(ParsingEvent end)
        where TEnd : Tokens.Token => Take<TEnd>() is not null && Add(end);

    private bool Add(ParsingEvent next)
    {
        _events.Add(next);
        return true;
    }

    private T? Take<T>()
        where T : Tokens.Token
    {
        var token = _scanner.Current as T;
        if (token is not null)
            _scanner.MoveNext();
        return token;
    }
}
