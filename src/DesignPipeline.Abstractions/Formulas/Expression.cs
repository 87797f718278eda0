namespace DesignPipeline;

/// <summary>How a <see cref="Term"/> was arrived at. Built only while the working is being recorded.</summary>
internal abstract class Expression(int size, Escapes? escapes)
{
    // Nobody reads a longer formula, and a sum built in a long loop would overflow the stack when printed.
    private const int LargestSize = 400;

    private readonly int _size = size;

    /// <summary>Those of the sheet that it belongs to.</summary>
    public Escapes? Escapes { get; } = escapes;

    public static Expression Apply(string name, double result, params Term[] operands)
    {
        Expression[] arguments = [.. operands.Select(term => term.Expression ?? new Constant(term.Number))];
        int total = 1 + arguments.Sum(argument => argument._size);
        var operation = new Operation(name, arguments, total);
        if (total <= LargestSize)
            return operation;

        operation.Escapes?.Add(operation);
        return new Symbol("…", result, asTyped: false, operation.Escapes);
    }

    internal sealed class Constant(double value) : Expression(1, null)
    {
        public double Value { get; } = value;
    }

    /// <summary>An input or an earlier step.</summary>
    internal sealed class Symbol(string name, double value, bool asTyped, Escapes? escapes = null)
        : Expression(1, escapes)
    {
        public string Name { get; } = name;

        public double Value { get; } = value;

        /// <summary>What it stands for, in the engine's terms: an input, a step, or several of which the greatest counts.</summary>
        public object? Source { get; init; }

        public string Number => asTyped ? Digits.Input(Value) : Digits.Working(Value);
    }

    /// <summary>An operator (+, -, ×, /, ^), a comparison or a function, by name.</summary>
    internal sealed class Operation(string name, Expression[] arguments, int size)
        : Expression(size, arguments[0].Escapes ?? arguments[^1].Escapes)
    {
        public string Name { get; } = name;

        public IReadOnlyList<Expression> Arguments { get; } = arguments;
    }
}
