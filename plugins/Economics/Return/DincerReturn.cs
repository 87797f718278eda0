namespace DesignPipeline.Economics;

/// <summary>The thesis's cash flow, which does not add depreciation back.</summary>
internal sealed partial class DincerReturn()
    : ReturnMethod(
        "dincer-return",
        "Rate of return as Dinçer (1992) calculates it, without adding depreciation back",
        Dincer1992.At("Tables 6.6 and 6.7"),
        "earnings less tax and less depreciation, which counts the investment twice",
        [],
        Examples
    )
{
    protected override Term Cash(Term earnings, Term tax, Term depreciation) => earnings - tax - depreciation;
}
