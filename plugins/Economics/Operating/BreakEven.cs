namespace DesignPipeline.Economics;

/// <summary>The least catch, and the least price, at which a year shows no loss.</summary>
internal sealed partial class BreakEven : IMethod
{
    private static readonly Quantity LeastCatch = new(
        "break_even_catch",
        "Break-even catch, as the thesis finds it",
        "X_be",
        "t",
        Domain.NonNegative
    );
    private static readonly Quantity UntaxedCatch = new(
        "break_even_catch_before_tax",
        "Break-even catch before tax",
        "X_0",
        "t",
        Domain.NonNegative
    );
    private static readonly Quantity LeastPrice = new(
        "break_even_price",
        "Break-even price at the expected catch",
        "A_be",
        "per t",
        Domain.NonNegative
    );

    private static readonly Quantity Landed = new("catch", "Catch", "X", "t", Domain.NonNegative);
    private static readonly Quantity Revenue = Sum("revenue", "Revenue", "TR"),
        Cost = Sum("cost", "Cost", "TC");

    private static readonly TableField Lines = new(
        "break_even_lines",
        "Revenue and cost against catch, before tax",
        [Landed, Revenue, Cost]
    );

    public void Calculate(Worksheet sheet)
    {
        Term x = sheet[Catch],
            price = sheet[FishPrice],
            variable = sheet[VariableCosts],
            fixedCosts = sheet.Step("FC", sheet[FixedCosts] + sheet[Depreciation]);
        void GiveCatch(Quantity output, Term perTonne)
        {
            if (price > perTonne)
                sheet.Give(output, fixedCosts / (price - perTonne));
            else
                sheet.Fail($"No catch breaks even: each tonne sells for {price} and costs {perTonne} to land.", output);
        }

        GiveCatch(UntaxedCatch, sheet.Step("V_0", variable / x));
        if (sheet.CanGive(LeastCatch))
        {
            Term tax = sheet.Step("tax", sheet[TaxRate] * Max(price * x - variable - fixedCosts, 0));
            GiveCatch(LeastCatch, sheet.Step("V", (variable + tax) / x));
            if (tax > 0)
            {
                sheet.Note(
                    "A year that only breaks even pays no tax, so break_even_catch overstates the catch "
                        + "that is needed.",
                    LeastCatch
                );
            }
        }

        Term share =
            !sheet.Has(CrewShare) ? 0
            : sheet.Has(Miscellaneous) ? sheet[CrewShare] * (1 + sheet[Miscellaneous])
            : sheet[CrewShare];
        if (share < 1 && share * price * x <= variable * (1 + 1e-12))
            sheet.Give(LeastPrice, (fixedCosts + variable - share * price * x) / (x * (1 - share)));
        else
            sheet.Fail("The crew's share takes the whole revenue, or is more than variable_costs.", LeastPrice);

        sheet.Give(
            Lines,
            new Table(
                Lines,
                Enumerable
                    .Range(0, 6)
                    .Select(i => i / 4.0)
                    .Select(part => (object[])[part * x, part * x * price, fixedCosts + part * variable])
            )
        );
    }

    public MethodCard Card { get; } =
        new("break-even", "The least catch and fish price that cover a year's costs")
        {
            Source = Dincer1992.At("eq. 6.6 and 6.7"),
            Needs = [Catch, FishPrice, FixedCosts, VariableCosts, Depreciation],
            Optional = [CrewShare, Miscellaneous],
            Gives =
            [
                new(LeastCatch) { Needs = [TaxRate], Includes = "the expected year's tax, counted as a variable cost" },
                UntaxedCatch,
                new(LeastPrice) { Needs = [CrewShare, Miscellaneous] },
                Lines,
            ],
            Charts = [new("Break-even before tax, in the currency of the prices", Lines, Landed, Revenue, Cost)],
            Remarks =
            [
                "All variable costs, fuel included, are taken in proportion to the catch. In the price, the crew's "
                    + "share follows the revenue.",
            ],
            Examples = Examples,
        };
}
