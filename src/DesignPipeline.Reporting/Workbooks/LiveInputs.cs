using DesignPipeline.Engine;

namespace DesignPipeline.Reporting;

/// <summary>The cells that a reader may change: each number that was given or assumed, once for each vessel.</summary>
internal sealed class LiveInputs
{
    private const int CountRow = 3,
        HeadRows = 4;

    private readonly Dictionary<(Vessel, Field, Entry?, double), LiveRow> _rows = [];
    private readonly Dictionary<Vessel, string> _labels = [];

    public LiveInputs()
    {
        Sheet.AddTitle("Change a yellow cell, and see the sheets Live and Working follow.");
        Sheet.Add("Nothing here checks that a new value is possible, or within a method's range.");
        Sheet.Add();
        Sheet.AddColumnTitles("Input", "Symbol", "Vessel", "Value", "As written", "Unit", "Origin");
    }

    public BookSheet Sheet { get; } = new("Inputs", 30, 10, 36, 14, 14, 10, 70) { FrozenRows = HeadRows };

    /// <summary>The test that no input at all has been changed.</summary>
    public string AreUnchanged(BookSheet from) => $"{Sheet.Address('D', CountRow, from)}=0";

    /// <summary>Its name, with a number if another vessel, or another case of the same one, has that name already.</summary>
    public string LabelOf(Vessel vessel)
    {
        if (!_labels.TryGetValue(vessel, out string? label))
        {
            string name = vessel.Name.Length > 0 ? vessel.Name : "the vessel";
            int earlier = _labels.Keys.Count(other => other.Name == vessel.Name);
            _labels[vessel] = label = earlier == 0 ? name : $"{name} (case {Wording.Count(earlier + 1)})";
        }

        return label;
    }

    /// <summary>The cell of a number that no formula gave. A default belongs to the method that assumed it.</summary>
    public LiveRow Of(Input input, Vessel vessel, Entry? reader = null)
    {
        var quantity = (Quantity)input.Field;
        for (; quantity.OnPattern is Quantity onPattern; quantity = onPattern)
            vessel = vessel.Pattern!;

        double value = input.Datum.Number;
        Entry? owner = input.Origin == Origin.Default && quantity.Standard != value ? reader : null;
        if (_rows.TryGetValue((vessel, quantity, owner, value), out LiveRow? known))
            return known;

        LiveRow row = _rows[(vessel, quantity, owner, value)] = new(Sheet, Sheet.Next);
        Sheet.Add(
            quantity.Id,
            quantity.Symbol,
            LabelOf(vessel),
            new(value, CellLook.Editable),
            new(value),
            quantity.Unit,
            (owner is null ? "" : $"in {owner.Id}, ") + Explanation.OriginOf(input)
        );
        return row;
    }

    public void Finish()
    {
        string Column(char letter) =>
            $"{Sheet.Address(letter, HeadRows + 1, Sheet)}:{Sheet.Address(letter, Sheet.Rows.Count, Sheet)}";
        string? count = _rows.Count == 0 ? null : $"SUMPRODUCT(--({Column('D')}<>{Column('E')}))";
        Sheet.Rows[CountRow - 1] = ["Inputs changed", "", "", new(0.0, Formula: count)];
    }
}
