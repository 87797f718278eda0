using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;

namespace DesignPipeline.Engine;

/// <summary>
/// A SHA-256 of the compiled instructions of a class, and of the classes in its assembly that it uses. Comments, layout,
/// the file's place and the plugin's other methods have no part in it.
/// </summary>
internal sealed class CodeDigest
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;

    private static readonly ConditionalWeakTable<Type, string> Known = [];

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value);

    private readonly StringBuilder _text = new();
    private readonly HashSet<Type> _seen = [];
    private readonly Assembly _assembly;

    private CodeDigest(Type type)
    {
        _assembly = type.Assembly;
        Add(type);
    }

    public static string Of(Type type) =>
        Known.GetValue(type, root =>
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(new CodeDigest(root)._text.ToString())))
        );

    private void Add(Type? type)
    {
        type = type is { IsGenericType: true } ? type.GetGenericTypeDefinition() : type;
        if (type is null || type.Assembly != _assembly || !_seen.Add(type))
            return;

        Add(type.BaseType);
        IEnumerable<MethodBase> methods = type.GetMembers(Declared).OfType<MethodBase>();
        foreach (MethodBase method in methods.OrderBy(each => each.MetadataToken))
            Add(method);
        foreach (Type nested in type.GetNestedTypes(Declared).OrderBy(each => each.MetadataToken))
            Add(nested);
    }

    private void Add(MethodBase method)
    {
        try
        {
            AddInstructions(method, method.GetMethodBody()?.GetILAsByteArray());
        }
        catch (Exception error) when (error is IOException or TypeLoadException or MemberAccessException)
        {
            // It refers to a library that is not there, and so can never have run.
            _text.Append(method.Name);
        }
    }

    private void AddInstructions(MethodBase method, ReadOnlySpan<byte> rest)
    {
        while (!rest.IsEmpty)
        {
            OpCode code = Codes[rest[0] == 0xFE ? BinaryPrimitives.ReadInt16BigEndian(rest) : rest[0]];
            rest = rest[code.Size..];
            ReadOnlySpan<byte> operand = rest[..OperandSize(code, rest)];
            rest = rest[operand.Length..];
            _text.Append(code.Name).Append(' ');

            // A token is a position in the assembly's tables, which moves when other code is added.
            switch (code.OperandType)
            {
                case OperandType.InlineString:
                    _text.Append(method.Module.ResolveString(BinaryPrimitives.ReadInt32LittleEndian(operand)));
                    break;
                case OperandType.InlineField or OperandType.InlineMethod:
                case OperandType.InlineTok or OperandType.InlineType:
                    MemberInfo member = method.Module.ResolveMember(
                        BinaryPrimitives.ReadInt32LittleEndian(operand),
                        method.DeclaringType!.GetGenericArguments(),
                        method.IsGenericMethod ? method.GetGenericArguments() : null
                    )!;
                    _text.Append(member.DeclaringType).Append(' ').Append(member);
                    Add(member as Type ?? member.DeclaringType);
                    break;
                default:
                    _text.Append(Convert.ToHexString(operand));
                    break;
            }

            _text.Append('\n');
        }
    }

    private static int OperandSize(OpCode code, ReadOnlySpan<byte> rest) =>
        code.OperandType switch
        {
            OperandType.InlineNone => 0,
            OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
            OperandType.InlineVar => 2,
            OperandType.InlineI8 or OperandType.InlineR => 8,
            OperandType.InlineSwitch => 4 * (1 + BinaryPrimitives.ReadInt32LittleEndian(rest)),
            _ => 4,
        };
}
