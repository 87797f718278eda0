namespace DesignPipeline.Formats;

/// <summary>A piece of a YAML or JSON file. <paramref name="Place"/> is its file and line.</summary>
internal abstract record Node(string Place);

/// <summary>A single value. Null, in any of YAML's spellings, is the empty text.</summary>
internal sealed record ScalarNode(string Place, string Text) : Node(Place)
{
    /// <summary>For a key: 0 if it is its mapping's own, and higher the later it was merged in. The lowest wins.</summary>
    public int MergeRank { get; init; }

    /// <summary>The position in the file's text after its last character, and before any closing quote.</summary>
    public int End { get; init; }
}

internal sealed record ListNode(string Place, IReadOnlyList<Node> Items) : Node(Place);

/// <summary>Keys and values in the file's order, repeated keys included.</summary>
internal sealed record MapNode(string Place, IReadOnlyList<(ScalarNode Key, Node Value)> Entries) : Node(Place);
