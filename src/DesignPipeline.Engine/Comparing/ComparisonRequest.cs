namespace DesignPipeline.Engine;

/// <summary>What to compare, with the user's names checked and looked up once for any number of vessels.</summary>
internal sealed class ComparisonRequest
{
    public ComparisonRequest(
        Catalogue catalogue,
        Quantity quantity,
        string? reference,
        IEnumerable<string>? methods,
        params Vessel[] vessels
    )
    {
        Quantity = quantity;
        AreNamed = methods is not null;
        MethodEntry[] giving =
        [
            .. catalogue.Methods.Where(method =>
                method.Gives(quantity) || Counterparts.Answers(method, quantity, vessels)
            ),
        ];
        if (giving.Length == 0)
        {
            IEnumerable<string> offered = catalogue
                .Methods.SelectMany(method => method.Plan.Outputs)
                .OfType<Quantity>()
                .Select(output => output.Id)
                .Distinct()
                .Order(StringComparer.Ordinal);
            throw new InputException(
                $"no loaded method gives {quantity.Id}. There are methods for {Names.List(offered)}."
            );
        }

        MethodEntry Named(string id) =>
            catalogue.GetMethod(id) is var method && giving.Contains(method)
                ? method
                : throw new InputException(
                    $"{method.Id} does not give {quantity.Id}. Choose from {Names.List(giving.Select(each => each.Id))}."
                );

        bool IsCalledFor(MethodEntry method) =>
            method.Outline.ComparedOnlyWith is { } id
            && vessels.Any(vessel => vessel.Given.Fields.Any(field => field.Id == id));
        OwnFigures = Array.FindAll(giving, method => IsCalledFor(method) && method.Card.IsReference);

        // A comparison for one material takes in the methods for any material only by name.
        bool isParticular = MaterialCase.Of(quantity)?.Particular.Equals(quantity) == true;
        MethodEntry[] usual =
        [
            .. giving.Where(method =>
                method.Outline.Role != MethodRole.Estimate
                && (method.Outline.ComparedOnlyWith is null || IsCalledFor(method))
                && (!isParticular || method.Gives(quantity))
                && !OwnFigures.Contains(method)
            ),
        ];
        Methods =
            methods is not null ? [.. methods.Select(Named).Distinct()]
            : usual.Length > 0 ? usual
            : giving;
        if (Methods.Count == 0)
            throw new InputException("the list of methods is empty. Name at least one, or leave it out.");

        ReferenceKind = reference is null
            ? null
            : Names.Fold(reference) switch
            {
                Reference.GivenWord => Engine.ReferenceKind.Given,
                Reference.MedianWord => Engine.ReferenceKind.Median,
                _ => Engine.ReferenceKind.Method,
            };
        ReferenceMethod = ReferenceKind == Engine.ReferenceKind.Method ? Named(reference!) : null;
    }

    public Quantity Quantity { get; }

    public IReadOnlyList<MethodEntry> Methods { get; }

    /// <summary>Whether the user chose the methods.</summary>
    public bool AreNamed { get; }

    /// <summary>The methods that add up a vessel's own figures. See <see cref="MethodCard.IsReference"/>.</summary>
    public IReadOnlyList<MethodEntry> OwnFigures { get; }

    /// <summary>Null leaves it to the vessel: its given value, or else its own figures, or else the median.</summary>
    public ReferenceKind? ReferenceKind { get; }

    public MethodEntry? ReferenceMethod { get; }
}
