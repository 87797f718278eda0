namespace DesignPipeline.Engine;

/// <summary>One reason why a method's result differs from the reference.</summary>
public sealed class GapPart
{
    internal GapPart(string subject, double value, string remark = "")
    {
        Subject = subject;
        Value = value;
        Cause = remark.Length == 0 ? subject : $"{subject}, {remark}";
    }

    /// <summary>The reason, in words.</summary>
    public string Cause { get; }

    /// <summary>How much of the difference it accounts for, in the quantity's unit.</summary>
    public double Value { get; }

    /// <summary>The cause without what is peculiar to one method, so that methods can share a row.</summary>
    internal string Subject { get; }

    internal GapKind Kind { get; init; }
}

/// <summary>In the order in which they are listed.</summary>
internal enum GapKind
{
    Group,

    /// <summary>A group that only one of the two counts.</summary>
    Scope,
    Default,
    Rest,
}
