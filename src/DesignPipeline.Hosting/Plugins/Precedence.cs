using DesignPipeline.Engine;
using DesignPipeline.Formats;

namespace DesignPipeline.Hosting;

/// <summary>
/// Keeps a user's plugin working when a later version of the tool takes one of its names. Only the names of the first
/// release, in first-names.txt, are the tool's for good: any other gives way to the user's.
/// </summary>
internal sealed class Precedence(Catalogue catalogue, RunLog log)
{
    private readonly HashSet<string> _usersNames = [];

    public bool HasYielded { get; private set; }

    private static HashSet<string> FirstNames => field ??= ReadFirstNames();

    public void MakeRoomFor(Card? card, string file)
    {
        bool isBundled = Path.GetFileName(file).StartsWith("DesignPipeline.", StringComparison.Ordinal);
        if (isBundled || card is null || CardRules.Mistakes(card).Any())
            return;

        if (catalogue.Entries.Any(entry => entry.Id == card.Id) && MayYield(card.Id))
        {
            catalogue.Remove(card.Id);
            Report(file, $"its {card.Id} takes the place of the bundled one. Rename it to have both.");
        }

        _usersNames.Add(Names.Fold(card.Id));
        foreach (Field field in CardRules.FieldsOf(new CardPlan(card)))
        {
            string[] names = [field.Id, .. field.Aliases];
            if (
                catalogue.Vocabulary.Clash(field) is not null
                && names.Where(name => catalogue.Vocabulary.Find(name) is not null).All(MayYield)
            )
            {
                catalogue.HandOver(field);
                Report(
                    file,
                    $"its {field.Id} is not what the bundled methods mean by that name, so they do without theirs. "
                        + "Rename it to have both."
                );
            }

            _usersNames.UnionWith(names.Select(Names.Fold));
        }
    }

    private static HashSet<string> ReadFirstNames()
    {
        using var reader = new StreamReader(typeof(Precedence).Assembly.GetManifestResourceStream("first-names")!);
        return [.. reader.ReadToEnd().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(Names.Fold)];
    }

    private bool MayYield(string name) =>
        !_usersNames.Contains(Names.Fold(name)) && !FirstNames.Contains(Names.Fold(name));

    private void Report(string file, string text)
    {
        HasYielded = true;
        log.Add(Severity.Notice, $"{UserFile.Display(file)}: {text}");
    }
}
