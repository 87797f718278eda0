namespace DesignPipeline.Engine;

/// <summary>
/// Finds a sum of unlike units in a recorded working. A term counts only if its unit is certain. One with a numeric
/// factor has none, since the constants of an empirical formula carry units.
/// </summary>
internal sealed class MixedSums
{
    // The powers of metres and tonnes in the units that a product can be followed through.
    private static readonly Dictionary<string, (int Metres, int Tonnes)> Powers = new()
    {
        ["m"] = (1, 0),
        ["m²"] = (2, 0),
        ["m³"] = (3, 0),
        ["m⁴"] = (4, 0),
        ["t"] = (0, 1),
        ["t m"] = (1, 1),
        ["t/m²"] = (-2, 1),
        ["t/m³"] = (-3, 1),
    };

    private readonly ILookup<string, string> _unitsBySymbol;
    private readonly List<(string First, string Second)> _mixtures = [];

    private MixedSums(Sheet sheet) =>
        _unitsBySymbol = sheet
            .Plan.Inputs.OfType<Quantity>()
            .Select(input => (input.Symbol, input.Unit))
            .Concat(sheet.Steps.Select(step => (step.Symbol, step.Unit)))
            .Distinct()
            .ToLookup(each => each.Symbol, each => each.Unit);

    public static IEnumerable<string> In(Sheet sheet)
    {
        var sums = new MixedSums(sheet);
        foreach (Step step in sheet.Steps)
        {
            sums._mixtures.Clear();
            _ = sums.UnitOf(step.Expression);
            if (sums._mixtures is [var (first, second), ..])
            {
                yield return $"{step.Symbol} = {step.Formula} adds or subtracts unlike units, {first} and {second}. "
                    + "Check it against the source. If it is meant, write the factor that converts one, even if it is 1.";
            }
        }
    }

    private string? UnitOf(Expression? expression)
    {
        if (expression is Expression.Symbol symbol)
        {
            return
                _unitsBySymbol[symbol.Name].ToArray() is [var only and not ("" or "%")] && Units.Like(only).Count() > 1
                ? only
                : null;
        }

        if (expression is not Expression.Operation operation)
            return null;

        string?[] units = [.. operation.Arguments.Select(UnitOf)];
        return (operation.Name, units) switch
        {
            ("+" or "-", [{ } a, { } b]) when Units.Factor(a, b) != 1 => Mixed(a, b),
            ("+" or "-", [var a, var b]) => a ?? b,
            ("-" or "abs", [var a]) => a,
            ("min" or "max", [var a, var b]) when a == b => a,
            ("×", [var a, var b]) => Product(a, b, 1),
            ("/", [var a, var b]) => Product(a, b, -1),
            ("^", [var a, _]) when operation.Arguments[1] is Expression.Constant { Value: 2 or 3 } power => Product(
                a,
                a,
                (int)power.Value - 1
            ),
            _ => null,
        };
    }

    private string? Mixed(string first, string second)
    {
        _mixtures.Add((first, second));
        return null;
    }

    /// <summary>The unit of <paramref name="a"/> times <paramref name="b"/> to a power.</summary>
    private static string? Product(string? a, string? b, int power) =>
        Powers.TryGetValue(a ?? "", out var x) && Powers.TryGetValue(b ?? "", out var y)
            ? Powers.FirstOrDefault(unit => unit.Value == (x.Metres + power * y.Metres, x.Tonnes + power * y.Tonnes)).Key
            : null;
}
