namespace DesignPipeline.Formats;

/// <summary>What a word does in a header or a cell, where it names nothing by itself.</summary>
internal enum Part
{
    /// <summary>Marks a column of units.</summary>
    Unit,

    /// <summary>Marks a column of kinds of length or depth.</summary>
    Type,

    /// <summary>Comes before a unit.</summary>
    In,

    /// <summary>Stands for length, breadth and depth together.</summary>
    Dimensions,

    /// <summary>May head a column of hull materials.</summary>
    Hull,

    /// <summary>Carries no meaning.</summary>
    Filler,

    /// <summary>A qualifier that leaves a quantity what it is.</summary>
    Remark,

    /// <summary>A qualifier that may make it another.</summary>
    Caution,

    /// <summary>Shows that a column is not about the hull or the main engine.</summary>
    Elsewhere,

    /// <summary>Says which sort of steel.</summary>
    Grade,

    /// <summary>Stands beside a word for a total, as "fleet" does.</summary>
    Whole,

    /// <summary>Denies the word beside it.</summary>
    Negation,
}
