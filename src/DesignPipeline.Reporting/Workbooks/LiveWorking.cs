using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>The sheet with every method's steps as formulas, each method after those that supply it.</summary>
internal sealed class LiveWorking
{
    private readonly Dictionary<Sheet, LiveMethod> _methods = [];
    private readonly Dictionary<(string Heading, object?, object?, BookCell, BookCell), LiveRow> _rows = [];
    private string? _heading;

    public LiveWorking(LiveInputs inputs)
    {
        Inputs = inputs;
        Sheet.AddColumnTitles("Symbol", "Formula", "Kind", "Now", "As written", "Unit", "Warning", "With numbers, as written");
    }

    public BookSheet Sheet { get; } = new("Working", 22, 60, 22, 14, 14, 10, 13, 70) { FrozenRows = 1 };

    public LiveInputs Inputs { get; }

    /// <summary>The rows of a sheet that was recorded, which are added if they are not there yet.</summary>
    public LiveMethod Of(Sheet sheet)
    {
        if (!_methods.TryGetValue(sheet, out LiveMethod? method))
            _methods[sheet] = method = new(sheet, this);
        return method;
    }

    /// <summary>The row of a number that a vessel supplies. <paramref name="reader"/> is the method that asked for it.</summary>
    public LiveRow Of(Input input, Vessel vessel, Entry? reader = null) =>
        input is { Sheet: { } supplier, Step: { } step } ? Of(supplier).RowOf(step) : Inputs.Of(input, vessel, reader);

    /// <summary>Adds a row under its heading. A method that ran twice for one vessel gives the same rows, which stand once.</summary>
    public LiveRow Add(string heading, Func<int, BookCell[]> cellsAt)
    {
        // Row 0 stands for a row's own number, which must not tell two rows apart.
        BookCell[] cells = cellsAt(0);
        var key = (heading, cells[0].Value, cells[1].Value, cells[3], cells[6]);
        if (_rows.TryGetValue(key, out LiveRow? known))
            return known;

        if (heading != _heading)
        {
            Sheet.Add();
            Sheet.AddTitle(_heading = heading);
        }

        LiveRow row = _rows[key] = new(Sheet, Sheet.Next, HasWarning: cells[6].Formula is not null);
        Sheet.Add(cellsAt(row.Number));
        return row;
    }
}
