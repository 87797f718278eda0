namespace DesignPipeline.Engine;

/// <summary>Puts into words why a result has its status, and everything that it rests on besides given values.</summary>
internal static class Explanation
{
    private const int MostSpeltOut = 6;

    public static IReadOnlyList<string> Of(Sheet sheet, int output)
    {
        Demand demand = sheet.Plan.Demands[output];
        Outcome outcome = sheet.Outputs[output].Outcome;
        if (!outcome.HasValue)
            return [Why(sheet, demand, outcome)];

        IEnumerable<string> unbounded = Unpublished(sheet.Plan.Card);
        return [.. Remarks(sheet, output).Concat(Assumptions(sheet, demand)).Concat(unbounded).Distinct()];
    }

    /// <summary>Says so if an empirical method has no range from its source.</summary>
    public static IEnumerable<string> Unpublished(Card card) =>
        card is not MethodCard { Role: not MethodRole.Derivation, Id: not BestEstimateMethod.Id } ? []
        : card.Ranges.Any(range => range.Basis is null) ? []
        : card.Ranges.Count == 0 ? ["The source publishes no range of validity."]
        : ["The source publishes no range of validity; the one on the card is ours."];

    /// <summary>Why a demand was not met.</summary>
    public static string Why(Sheet sheet, Demand demand, Outcome outcome) => outcome.Reason ?? Missing(sheet, demand);

    /// <summary>What was derived, estimated, defaulted or assumed to meet a demand.</summary>
    public static IEnumerable<string> Assumptions(Sheet sheet, Demand demand) =>
        Filled(sheet.Inputs.Used(demand)).Concat(MaterialAssumed(sheet, demand));

    /// <summary>How those of the inputs that were not given came about.</summary>
    public static IEnumerable<string> Filled(IEnumerable<Input> inputs)
    {
        Input[] all = [.. WithSources(inputs)],
            worked = [.. all.Where(input => input.Sheet is not null)];
        if (worked.Length <= MostSpeltOut)
            return all.SelectMany(Filled);

        // A line for each of so many would bury the warnings. Their values stand among the inputs of the working.
        return
        [
            .. worked.SelectMany(input => RemarksFrom(input, withAccounts: false)),
            .. worked
                .GroupBy(input => input.Sheet!.Entry, input => input.Field.Id)
                .Select(group =>
                    $"{(group.Key is MethodEntry { Card.Role: MethodRole.Derivation } ? "Derived" : "Estimated")} by {group.Key.Id}: {Names.List(group)}."
                ),
            .. all.Where(input => input.Origin == Origin.Default).SelectMany(Filled),
        ];
    }

    /// <summary>What the methods behind an input said about it, without the account of every value.</summary>
    public static IEnumerable<string> Caveats(Input input) =>
        WithSources([input]).SelectMany(each => RemarksFrom(each, withAccounts: false));

    /// <summary>The inputs, each after those that it was itself worked out from.</summary>
    public static IEnumerable<Input> WithSources(IEnumerable<Input> inputs)
    {
        var ordered = new List<Input>();
        var seen = new HashSet<int>();
        void Visit(Input input)
        {
            if (!seen.Add((input.Field.Key << 2) | (int)input.Origin))
                return;
            if (input.Sheet is not null)
            {
                foreach (Input source in input.Sources)
                    Visit(source);
            }

            ordered.Add(input);
        }

        foreach (Input input in inputs)
            Visit(input);
        return ordered;
    }

    /// <summary>Why a vessel has no value for a field. <paramref name="found"/> is what the resolver made of it.</summary>
    public static string Lack(Field field, Input? found, Resolver resolver)
    {
        if (resolver.Impossibility is { } impossibility)
            return impossibility;
        if (found is not null)
            return Declined(found);
        if (Array.Find(resolver.Plan.Estimates, method => method.Gives(field)) is { } named)
        {
            var blank = new Sheet(named, resolver, Resolver.FinalStage);
            int output = named.Plan.OutputIndex(field);
            return $"{named.Id} gives no {field.Id}: {Why(blank, named.Plan.Demands[output], blank.Outputs[output].Outcome)}";
        }

        string[] offered =
        [
            .. resolver
                .Catalogue.Methods.Where(method => method.Gives(field) && !BestEstimateMethod.Replaces(method, field))
                .Select(method => method.Id),
        ];
        return $"Give {field.Id}"
            + (offered.Length == 0 ? "." : $", or name a method for it with --using: {Names.List(offered, "or")}.");
    }

    public static string OriginOf(Input input) =>
        input switch
        {
            { Origin: Origin.Given } => "given",
            { Sheet.Entry: MethodEntry { Card.Role: MethodRole.Derivation } } =>
                $"derived from {Names.List(input.Sources.Select(source => source.Field.Id))}"
                    + (input.Origin == Origin.Estimated ? ", and so rests on an estimate" : ""),
            { Sheet: { } sheet } => $"estimated by {sheet.Entry.Id}",
            _ => $"the default: {input.Basis}",
        };

    private static IEnumerable<string> Remarks(Sheet sheet, int output, bool withAccounts = true)
    {
        Remark[] bearing =
        [
            .. sheet.Remarks.Where(remark => remark.BearsOn(sheet, output) && (withAccounts || !remark.IsAccount)),
        ];
        return bearing
            .Where(remark => remark.Status == Status.Extrapolated)
            .Concat(bearing.Where(remark => remark.Status != Status.Extrapolated))
            .Select(remark => remark.Text);
    }

    private static IEnumerable<string> Filled(Input input)
    {
        if (input.Origin == Origin.Given)
            yield break;

        // That one exact method's table feeds the next is the ordinary course of things, and shows among the inputs.
        string value = input.Field is Quantity ? $" = {input.Amount}" : "";
        if (input is not { Field: TableField, Origin: Origin.Derived })
            yield return $"{input.Field.Id}{value} is {OriginOf(input)}.";

        foreach (string remark in RemarksFrom(input, withAccounts: true))
            yield return remark;
    }

    // A remark that was adopted with a trial already names the method that made it.
    private static IEnumerable<string> RemarksFrom(Input input, bool withAccounts) =>
        input.Sheet is { } sheet
            ? Remarks(sheet, input.Output, withAccounts)
                .Select(text =>
                    text.StartsWith("From ", StringComparison.Ordinal) ? text : $"From {sheet.Entry.Id}: {text}"
                )
            : [];

    private static IEnumerable<string> MaterialAssumed(Sheet sheet, Demand demand) =>
        demand.Materials is { } materials && sheet.Inputs.Resolver.Material is null
            ? [$"hull_material is not given; the result holds for {Names.List(materials, "or")} only."]
            : [];

    /// <summary>What the user must supply to meet a demand, in words for a list.</summary>
    public static IEnumerable<string> Wanted(Sheet sheet, Demand demand) =>
        Lacking(sheet, demand)
            .Select(field => field.Id)
            .Concat(
                Alternatives(sheet) is [_, ..] any ? [$"one of {Names.List(any.Select(each => each.Id), "or")}"] : []
            );

    private static Field[] Alternatives(Sheet sheet) =>
        sheet.Inputs.LacksAllAlternatives ? Array.ConvertAll(sheet.Plan.OneOf, i => sheet.Plan.Inputs[i]) : [];

    // Nobody types in a table that a method works out, such as GZ curves, so what that method lacks stands for it.
    private static Field[] Lacking(Sheet sheet, Demand demand)
    {
        Resolver resolver = sheet.Inputs.Resolver;
        var seen = new HashSet<Field>();
        IEnumerable<Field> Roots(Field field)
        {
            if (!seen.Add(field))
                return [];
            if (resolver.Plan.Supplies(field) || Maker(field, resolver) is not { } maker)
                return [field];

            Field[] needs =
            [
                .. maker
                    .Plan.Demands[maker.Plan.OutputIndex(field)]
                    .Required.Select(position => maker.Plan.Inputs[position])
                    .Where(need => Lacks(resolver, need)),
            ];
            return needs.Length == 0 ? [field] : needs.SelectMany(Roots);
        }

        return [.. sheet.Inputs.Missing(demand).SelectMany(position => Roots(sheet.Plan.Inputs[position]))];
    }

    private static bool Lacks(Resolver resolver, Field need) =>
        need is not Quantity { Standard: not null } && !resolver.Plan.Supplies(need);

    private static MethodEntry? Maker(Field field, Resolver resolver) =>
        field is TableField && !Quantities.All.Contains(field)
            ? resolver.Catalogue.Derivations.FirstOrDefault(method => method.Gives(field))
            : null;

    private static string Missing(Sheet sheet, Demand demand)
    {
        Field[] fields = [.. Lacking(sheet, demand), .. Alternatives(sheet).Take(1)];
        IEnumerable<string> declined = sheet
            .Inputs.Missing(demand)
            .Select(position => sheet.Inputs[position])
            .OfType<Input>()
            .Select(Declined);
        return string.Join(
            ' ',
            [
                $"Needs {Names.List(Wanted(sheet, demand))}.",
                .. declined.Take(1),
                .. Remedies(fields, sheet.Inputs.Resolver),
            ]
        );
    }

    /// <summary>Why the first method in the chain behind an input gave no value.</summary>
    public static string RootCause(Input input)
    {
        Sheet sheet = input.Sheet!;
        Demand demand = sheet.Plan.Demands[input.Output];
        Input? cause = demand
            .Consulted.Where(position =>
                demand.Required.Contains(position) || sheet.Inputs[position]?.Outcome.Status == Status.Failed
            )
            .Select(position => sheet.Inputs[position])
            .FirstOrDefault(each => each is { Outcome.HasValue: false });
        return cause is null ? $"From {sheet.Entry.Id}: {Why(sheet, demand, input.Outcome)}" : RootCause(cause);
    }

    private static string Declined(Input input) =>
        $"{input.Sheet!.Entry.Id} gave no {input.Field.Id}: {Why(input.Sheet, input.Sheet.Plan.Demands[input.Output], input.Outcome)}";

    private static IEnumerable<string> Remedies(Field[] fields, Resolver resolver)
    {
        Field[] own = [.. fields.Where(field => field.OnPattern is null)];

        // An input whose method declined has been explained.
        Field[] typed = [.. own.Where(field => resolver.Plan.RouteTo(field) is null && Maker(field, resolver) is null)];
        if (typed.Length > 0)
        {
            string set = Array.Find(typed, field => field is Quantity or Choice) is { } simple
                ? $" or use --set {simple.Id}=VALUE"
                : "";
            yield return $"Add {(typed.Length == 1 ? "it" : "them")} to the vessel file{set}.";
        }

        if (own.Length < fields.Length)
        {
            yield return resolver.Vessel.Pattern is null
                ? "Name a similar existing vessel with 'pattern: FILE' in the vessel file."
                : "Add the pattern's values to its file.";
        }

        foreach (MethodEntry method in resolver.Catalogue.Methods)
        {
            string[] offered =
            [
                .. own.Where(method.Gives)
                    .Where(field => resolver.Plan.RouteTo(field) is null && !BestEstimateMethod.Replaces(method, field))
                    .Select(field => field.Id),
            ];
            if (offered.Length == 0)
                continue;

            if (resolver.Plan.Estimates.Contains(method))
                yield return $"{method.Id} is in use but cannot estimate {Names.List(offered)}; 'designpipe calc {method.Id}' tells why.";
            else if (method.Card.Role == MethodRole.Estimate && method.Card.Needs.All(resolver.Plan.Supplies))
                yield return $"--using {method.Id} estimates {Names.List(offered)}.";
            else if (method.Card.Role == MethodRole.Estimate && own.OfType<TableField>().Any(method.Gives))
                yield return $"{WayTo(method, resolver)} estimates {Names.List(offered)}.";
            else if (method.Card.Role == MethodRole.Derivation)
                yield return $"{method.Id} derives {Names.List(offered)} from {Names.List(method.Card.Needs.Where(need => need is not Quantity { Standard: not null }).Select(need => need.Id))}.";
        }
    }

    // A table is much work to type, so an estimate of one is offered even if it needs a value or an estimate more.
    private static string WayTo(MethodEntry method, Resolver resolver)
    {
        List<string> methods = [],
            values = [];
        foreach (Field need in method.Card.Needs.Where(need => Lacks(resolver, need)))
        {
            MethodEntry? helper = resolver.Catalogue.Methods.FirstOrDefault(each =>
                need is not Quantity
                && each.Gives(need)
                && each.Card.Role == MethodRole.Estimate
                && !each.Card.Needs.Any(own => Lacks(resolver, own))
            );
            (helper is null ? values : methods).Add(helper?.Id ?? need.Id);
        }

        return (values.Count == 0 ? "" : $"With {Names.List(values)}, ")
            + $"--using {string.Join(',', methods.Append(method.Id).Distinct())}";
    }
}
