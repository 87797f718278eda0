namespace DesignPipeline.Engine;

/// <summary>Which of one method's parameters to fit.</summary>
internal sealed record FitRequest(MethodEntry Method, IReadOnlyList<Parameter> Parameters)
{
    /// <summary>
    /// Each name is a parameter's id or a method's. A method alone stands for all its parameters that have a constant
    /// default and bear on the quantity.
    /// </summary>
    public static FitRequest Of(IReadOnlyList<string> names, ComparisonRequest request, Vocabulary vocabulary)
    {
        MethodEntry? MethodOf(string name) =>
            request.Methods.FirstOrDefault(each => Names.Fold(each.Id) == Names.Fold(name));
        Parameter[] Offered(MethodEntry method) =>
            [
                .. method
                    .Plan.DemandFor(request.Quantity)
                    .Consulted.Select(position => method.Plan.Parameters[position])
                    .OfType<Parameter>(),
            ];
        string Choices()
        {
            string[] choices =
            [
                .. request
                    .Methods.Where(method => Offered(method).Length > 0)
                    .Select(method =>
                        $"{method.Id} has {Names.List(Offered(method).Select(each => each.Quantity.Id))}"
                    ),
            ];
            return choices.Length == 0
                ? "Declare each under Parameters on the method's card."
                : $"For {request.Quantity.Id}, {string.Join("; ", choices)}.";
        }

        Field[] wanted =
        [
            .. names
                .Where(name => MethodOf(name) is null)
                .Select(name =>
                    vocabulary.Find(name)
                    ?? throw new InputException(
                        $"'{Names.Shorten(name)}' is neither a coefficient nor one of the methods calibrated. "
                            + $"{Choices()}"
                    )
                )
                .Distinct(),
        ];
        MethodEntry[] named = [.. names.Select(MethodOf).OfType<MethodEntry>().Distinct()];
        FitRequest[] candidates =
        [
            .. (named.Length > 0 ? named : request.Methods)
                .Select(method => new FitRequest(
                    method,
                    wanted.Length == 0
                        ? Array.FindAll(Offered(method), each => each.Constant is not null)
                        : [.. wanted.SelectMany(field => Offered(method).Where(each => each.Quantity.Equals(field)))]
                ))
                .Where(each => each.Parameters.Count >= Math.Max(1, wanted.Length)),
        ];
        return candidates switch
        {
            [var only] when named.Length <= 1 => only,
            [] => throw new InputException(
                wanted.Length == 0
                    ? $"{named[0].Id} has no coefficient with a constant default to fit. {Choices()}"
                    : $"no method has {Names.List(wanted.Select(each => each.Id))} to fit. {Choices()}"
            ),
            _ => throw new InputException(
                $"coefficients are fitted for one method at a time. Name one of "
                    + $"{Names.List(candidates.Select(each => each.Method.Id))}."
            ),
        };
    }
}
