namespace DesignPipeline.Engine;

/// <summary>How far a method's result can be relied on.</summary>
public enum Status
{
    /// <summary>Inside every range: the source's, or ours if it publishes none, which a note then says.</summary>
    Ok,

    /// <summary>A value, but from outside a range.</summary>
    Extrapolated,

    /// <summary>No value, for lack of an input.</summary>
    MissingInput,

    /// <summary>No value: the method is not meant for this vessel.</summary>
    NotApplicable,

    /// <summary>No value: the method threw, found no answer, or gave an impossible number.</summary>
    Failed,
}
