using System.Text;
using CsCheck;
using DesignPipeline.Formats;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace DesignPipeline.Tests;

/// <summary>YamlDotNet's own parser is the oracle: whatever the short way accepts, that must read alike.</summary>
public class PlainYamlTests
{
    private static readonly string[] Pieces =
    [
        "a", "b: ", "c:", "1,5", "\n", "\n", "\n  ", "\n    ", "\r\n", " ", "\t", "- ", "-", ": ", ", ", "[", "]", "{", "}",
        "\"q\"", "'s\n t'", "\"k\":", "? ", "# c", "---\n", "...\n", "|\n  t", ">-\n  t", "&x ", "*x", "!!str ", "<<: ",
    ];

    private static IEnumerable<string> Files =>
        Directory
            .GetFiles(Places.Vessel(""), "*.yaml")
            .Concat(Directory.GetFiles(Path.Combine(Places.Root, "src", "DesignPipeline.Formats"), "*.yaml", SearchOption.AllDirectories));

    [Fact]
    public void Every_bundled_file_takes_the_short_way() =>
        Assert.All(Files, file => Assert.True(IsReadAlike(File.ReadAllText(file)), file));

    [Theory]
    [InlineData("---\nname:\nlist:\n- 1\n- {a: [2, 3,], b: 'c'}\nlast:", true)]
    [InlineData("{\"name\": \"A\", \"loa\": 12}", true)]
    [InlineData("a: &x 1\nb: *x", false)]
    [InlineData("a: {weight: 27,5}", false)]
    [InlineData("a: 1\n---\nb: 2", false)]
    [InlineData("a: [1", false)]
    [InlineData("", false)]
    public void Only_a_plain_document_does(string text, bool isPlain) => Assert.Equal(isPlain, IsReadAlike(text));

    [Fact]
    public void A_damaged_file_is_read_alike_or_left_to_the_parser()
    {
        int plain = 0;
        foreach (string file in Files)
            Damage.To(File.ReadAllBytes(file)).ForAll(bytes => plain += IsReadAlike(Encoding.UTF8.GetString(bytes)) ? 1 : 0, 30);

        Assert.InRange(plain, 100, 30 * Files.Count() - 1);
    }

    [Fact]
    public void So_is_any_string_of_pieces()
    {
        int plain = 0;
        Gen.OneOfConst(Pieces).Array[1, 14].ForAll(pieces => plain += IsReadAlike(string.Concat(pieces)) ? 1 : 0, 10_000);

        Assert.InRange(plain, 1000, 9000);
    }

    /// <summary>False if the text is left to the parser.</summary>
    private static bool IsReadAlike(string text)
    {
        if (PlainYaml.TryScan(text) is not { } plain)
            return false;

        Assert.Equal((text, Nodes(new Parser(new StringReader(text)))), (text, Nodes(plain)));
        return true;
    }

    private static string Nodes(IParser parser)
    {
        var nodes = new StringBuilder();
        try
        {
            while (parser.MoveNext())
            {
                nodes.AppendLine(
                    parser.Current switch
                    {
                        Scalar each => $"{each.Style} {each.Value} {each.Start} {each.End} {each.Anchor} {each.Tag}",
                        NodeEvent each => $"{each.GetType().Name} {each.Start} {each.Anchor} {each.Tag}",
                        var each => each.GetType().Name,
                    }
                );
            }
        }
        catch (YamlException error)
        {
            nodes.Append(error.Message);
        }

        return nodes.ToString();
    }
}
