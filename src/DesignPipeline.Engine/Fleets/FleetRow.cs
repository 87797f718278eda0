namespace DesignPipeline.Engine;

/// <summary>One row of a fleet table, as read.</summary>
/// <param name="Number">Its place among the vessels, from 1.</param>
/// <param name="Name">The vessel's name; empty if it has none. It is valid until the next block is read.</param>
/// <param name="Vessel">What could be used of it, valid until the next row is read; null if it could not be read at all.</param>
/// <param name="Problem">What could not be used.</param>
/// <param name="IsMetal">Whether "metal" was taken for steel.</param>
internal readonly record struct FleetRow(
    long Number,
    ReadOnlyMemory<char> Name,
    Vessel? Vessel,
    string? Problem,
    bool IsMetal = false
);

/// <summary>How a table was read.</summary>
internal sealed record TableReading(
    string File,
    string Form,
    IReadOnlyList<ColumnReading> Columns,
    IReadOnlyList<string> Notes
);

/// <summary>What one column was read as.</summary>
/// <param name="Position">Its place, from 1.</param>
/// <param name="Header">Its header.</param>
/// <param name="ReadAs">The id, or words if it differs from row to row.</param>
/// <param name="Unit">The unit of a row that does not state its own.</param>
/// <param name="IsUnitAssumed">Whether nothing in the table states that unit.</param>
/// <param name="UnitInWords">Where each value's unit comes from.</param>
internal sealed record ColumnReading(
    int Position,
    string Header,
    string ReadAs,
    string? Unit,
    bool IsUnitAssumed,
    string UnitInWords
);
