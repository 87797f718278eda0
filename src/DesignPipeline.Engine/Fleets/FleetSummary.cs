using System.Runtime.CompilerServices;

namespace DesignPipeline.Engine;

/// <summary>What a run over a fleet table found. Its size does not grow with the table's.</summary>
public sealed class FleetSummary
{
    internal const int RowsShown = 20;
    internal const int ProblemsShown = 5;

    private readonly MethodTally[] _methods;

    internal FleetSummary(ComparisonRequest request, Vessel common)
    {
        Quantity = request.Quantity;
        Estimates = common.Estimates;
        _methods = [.. request.Methods.Select(method => new MethodTally(method, request.Quantity))];
    }

    /// <summary>What was worked out.</summary>
    public Quantity Quantity { get; }

    /// <summary>The number of vessels.</summary>
    public long Rows { get; private set; }

    /// <summary>The number that got a value from at least one method.</summary>
    public long RowsWithValue { get; private set; }

    /// <summary>The number with something in the column <c>problem</c>.</summary>
    public long RowsWithProblem { get; private set; }

    /// <summary>Each method's counts.</summary>
    public IReadOnlyList<MethodTally> Methods => _methods;

    internal LengthClass[] Classes { get; } =
    [new(0, 12), new(12, 18), new(18, 24), new(24, 40), new(40, double.PositiveInfinity)];

    internal IReadOnlyList<string> Estimates { get; }

    internal List<FleetLine> FirstRows { get; } = [];

    internal List<FleetLine> FirstProblems { get; } = [];

    internal long WithoutOverallLength { get; private set; }

    internal long ValuedWithoutMaterial { get; private set; }

    internal long MetalAsSteel { get; private set; }

    internal TableReading? Reading { get; set; }

    /// <summary>The file that the rows were written to, if any.</summary>
    internal string? Output { get; set; }

    /// <summary>Counts the lines, which may be overwritten afterwards.</summary>
    [MethodImpl(EveryRow.Optimised)]
    internal void Add(FleetLine[] lines)
    {
        foreach (ref readonly FleetLine line in lines.AsSpan())
            Add(line);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(in FleetLine line)
    {
        if (++Rows <= RowsShown)
            FirstRows.Add(line.Kept());
        if (line.Problem is not null && ++RowsWithProblem <= ProblemsShown)
            FirstProblems.Add(line.Kept());
        if (line.Median is not null)
            RowsWithValue++;
        if (line.Facts.LacksOverallLength)
            WithoutOverallLength++;
        if (line.Facts.LacksMaterial && line.Median is not null)
            ValuedWithoutMaterial++;
        if (line.Facts.IsMetal)
            MetalAsSteel++;
        for (int i = 0; i < line.Results.Length; i++)
            _methods[i].Add(line.Results[i]);
        double length = line.Facts.Length;
        if (line.IsSuspect || double.IsNaN(length))
            return;

        int position = 0;
        while (length >= Classes[position].Below)
            position++;
        Classes[position].Add(line.Spread);
    }
}
