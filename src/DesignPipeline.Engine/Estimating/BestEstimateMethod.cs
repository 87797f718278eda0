namespace DesignPipeline.Engine;

/// <summary>
/// The best estimate as a method, so that it can be named in <c>using</c>. It gives whatever has a record.
/// </summary>
internal sealed class BestEstimateMethod : IMethod
{
    public const string Id = "best-estimate";

    private BestEstimateMethod(MethodEntry[] recorded)
    {
        Quantity[] quantities =
        [
            .. recorded.SelectMany(method => method.Card.TrackRecords).Select(record => record.Quantity).Distinct(),
        ];
        Output[] outputs = Array.ConvertAll(quantities, quantity => OutputFor(quantity, recorded));
        Card = new(Id, "The methods that did best on built vessels, corrected and combined")
        {
            Source = new("DesignPipeline", null, "The track records on the cards of the loaded methods"),
            Role = MethodRole.Estimate,

            // Listed so that the estimates which supply them are run first.
            Optional = [.. outputs.SelectMany(output => output.Needs).Distinct()],
            Gives = outputs,
            Remarks = ["It holds for the sizes, proportions and materials of the vessels on record."],
        };
    }

    public MethodCard Card { get; }

    /// <summary>The entry for these methods, which stay unloaded until it is used.</summary>
    public static MethodEntry EntryFor(MethodEntry[] recorded)
    {
        var outputs = new List<OutputOutline>();
        foreach (MethodEntry method in recorded)
        {
            foreach (OutputOutline output in method.Outline.Outputs)
            {
                if (output.HasRecord && !outputs.Exists(known => known.Id == output.Id))
                    outputs.Add(new(output.Id, []));
            }
        }

        Loaded Load()
        {
            var method = new BestEstimateMethod(recorded);
            return new(method, new CardPlan(method.Card));
        }

        return new(new(Id, IsRuleSet: false, MethodRole.Estimate, null, outputs.ToArray()), Entry.BuiltIn, new(Load));
    }

    /// <summary>The estimate behind an output on one of this method's sheets.</summary>
    public static BestEstimate? On(Sheet sheet, Quantity quantity) => EstimatorOn(sheet, quantity).Result;

    /// <summary>
    /// Whether the method gives the field only as a part of the best estimate, which is offered instead.
    /// </summary>
    public static bool Replaces(MethodEntry method, Field field) =>
        method.Outline.Role == MethodRole.Estimate && method.HasRecordFor(field);

    public void Calculate(Worksheet sheet)
    {
        var own = (Sheet)sheet;
        foreach (Quantity quantity in own.Plan.Outputs.Cast<Quantity>().Where(sheet.CanGive))
        {
            int stage = own.Inputs.Stage;
            if (stage == Resolver.FinalStage || own.Inputs.Resolver.Plan.RouteTo(quantity)?.Stage == stage)
                Give(own, quantity);
            else
                sheet.NotApplicable("It is not asked for here.", quantity);
        }
    }

    private static Estimator EstimatorOn(Sheet sheet, Quantity quantity) =>
        new(quantity, sheet.Inputs.Resolver, sheet.Inputs.Stage);

    private static void Give(Sheet sheet, Quantity quantity)
    {
        Estimator estimator = EstimatorOn(sheet, quantity);
        int output = sheet.Plan.OutputIndex(quantity);
        if (estimator.Faults.FirstOrDefault() is { } fault)
        {
            sheet.Decline(Outcome.Fault($"{fault.Entry.Id} in {fault.Entry.File} failed. {fault.Problem}"), output);
            return;
        }

        if (estimator.Result is not { } best)
        {
            if (estimator.Refusal is { } refusal)
                sheet.NotApplicable(refusal, quantity);
            else
                sheet.MissingInput(Lack(estimator, quantity), quantity);
            return;
        }

        foreach (Forecast forecast in best.Forecasts)
        {
            // Read here too, so that whatever rests on this estimate is known to rest on them.
            foreach (Input input in forecast.Inputs)
            {
                if (sheet.Plan.InputIndex(input.Field) is >= 0 and var position && sheet.Inputs.Has(position))
                    sheet.Inputs.Read(position, sheet);
            }
        }

        sheet.Give(quantity, best.Value);
        foreach (string doubt in best.Doubts)
            sheet.Extrapolated(doubt, quantity);
        sheet.Note($"{quantity.Id} is {EstimateWords.Summary(best, quantity.Unit)}, from {best.Basis}.", quantity);
        foreach (string remark in best.Remarks)
            sheet.Note(remark, quantity);
    }

    private static string Lack(Estimator estimator, Quantity quantity)
    {
        Demand DemandOn(Sheet sheet) => sheet.Plan.Demands[sheet.Plan.OutputIndex(quantity)];
        return estimator.Sheets.MinBy(sheet => sheet.Inputs.Missing(DemandOn(sheet)).Count()) is { } nearest
            ? $"No method with a record has a value. {nearest.Entry.Id}: "
                + Explanation.Of(nearest, nearest.Plan.OutputIndex(quantity))[0]
            : "No method with a record has a value.";
    }

    private static Output OutputFor(Quantity quantity, MethodEntry[] recorded)
    {
        MethodEntry[] methods = Array.FindAll(recorded, method => method.Card.RecordFor(quantity) is not null);
        IEnumerable<Field> inputs = methods.SelectMany(method =>
            method.Plan.Demands[method.Plan.OutputIndex(quantity)]
                .Consulted.Select(position => method.Plan.Inputs[position])
        );
        return new(quantity)
        {
            Needs = [.. inputs.Where(input => !input.Equals(quantity)).Distinct()],
            Materials =
            [
                .. methods.SelectMany(method => method.Card.RecordFor(quantity)!.Evidence.Materials).Distinct(),
            ],
            Includes = "what the figures of the vessels on record include",
        };
    }
}
