namespace DesignPipeline.Engine;

/// <summary>What a rule set's sheet rests on, through every method behind it.</summary>
internal static class Foundations
{
    /// <summary>
    /// The output by which a plugin offers to hold a hull against the vessel's own figures. It reports a contradiction
    /// with <see cref="Worksheet.Implausible"/>.
    /// </summary>
    private static readonly Quantity HullMismatch = new("hull_mismatch", "Hull mismatch", "ε", "");

    /// <summary>What the rule set stipulated, and what was stipulated of anything that it read, at any remove.</summary>
    /// <param name="sheet">The rule set's.</param>
    /// <param name="replaced">Inputs that it read in a changed form. Their methods cannot be asked again.</param>
    public static Proviso[] Provisos(Sheet sheet, IEnumerable<Input> replaced) =>
        [
            .. Stipulated(Inputs(sheet))
                .Union(sheet.Provisos?.Select(each => each.Proviso) ?? [])
                .Union(Stipulated(Explanation.WithSources(replaced)).OfType<Proviso.Stated>()),
        ];

    /// <summary>The notes that say again what its provisos say.</summary>
    public static IEnumerable<string> NotesOfProvisos(Sheet sheet) =>
        Inputs(sheet).SelectMany(Stipulations).Concat(sheet.Provisos ?? []).Select(each => each.Note).OfType<string>();

    /// <summary>Whether it read the field, at any remove.</summary>
    public static bool Reads(Sheet sheet, Field field) => Inputs(sheet).Any(input => input.Field.Equals(field));

    /// <summary>Whether anything that it read, at any remove, is extrapolated.</summary>
    public static bool AreExtrapolated(IEnumerable<Input> inputs) =>
        Explanation.WithSources(inputs).Any(input => input.Outcome.Status != Status.Ok);

    /// <summary>How the hull that it rests on contradicts the vessel, if it does.</summary>
    public static string? HullContradiction(Sheet sheet)
    {
        if (!Reads(sheet, Quantities.Hull))
            return null;

        Resolver resolver = sheet.Inputs.Resolver;
        IEnumerable<string> problems = resolver
            .Catalogue.Derivations.Where(method => method.Gives(HullMismatch))
            .Select(method => MethodRunner.Run(method, resolver))
            .SelectMany(held =>
                held.Outputs[held.Plan.OutputIndex(HullMismatch)].Outcome is { Status: Status.Failed } failure
                    ? [$"The hull could not be held against the vessel's own figures: {failure.Reason}"]
                    : held.Remarks.Where(remark => remark.IsProblem).Select(remark => remark.Text)
            );
        return problems.FirstOrDefault();
    }

    private static IEnumerable<Input> Inputs(Sheet sheet) => Explanation.WithSources(sheet.Inputs.Used());

    private static IEnumerable<Proviso> Stipulated(IEnumerable<Input> inputs) =>
        inputs.SelectMany(Stipulations).Select(each => each.Proviso);

    private static IEnumerable<(Proviso Proviso, Field? Output, string? Note)> Stipulations(Input input) =>
        input.Sheet?.Provisos?.Where(each => BearsOn(each.Output, input)) ?? [];

    private static bool BearsOn(Field? output, Input input) =>
        output is null
        || new Remark("", input.Sheet!.Plan.OutputIndex(output)).BearsOn(input.Sheet, input.Output);
}
