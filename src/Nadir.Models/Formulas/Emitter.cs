using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nadir.Models.Formulas;

/// <summary>
/// Writes one method that takes a point and, unless it is made without them, a reference to cells.
/// It emits IL itself because loading System.Linq.Expressions would slow every start of the command.
/// </summary>
internal sealed class Emitter
{
    private readonly DynamicMethod method;
    private readonly ILGenerator code;
    private readonly LocalBuilder point;
    private readonly Dictionary<Term, int>? cells;
    private readonly Dictionary<Term, LocalBuilder> locals = [];
    private readonly Label body, entry;
    private int variablesRead;

    /// <param name="cells">The cell of each term that is read from one, or must be left in one.</param>
    public Emitter(Dictionary<Term, int>? cells)
    {
        this.cells = cells;

        // The unused first parameter makes a closed delegate, which is called without shuffling its arguments.
        Type[] parameters = [typeof(object), typeof(ReadOnlySpan<double>), typeof(double).MakeByRefType()];
        method = new(
            "Formula",
            typeof(double),
            cells is null ? parameters[..2] : parameters,
            typeof(Emitter).Module,
            skipVisibility: true);
        code = method.GetILGenerator();
        point = code.DeclareLocal(parameters[2]);

        // The one check of the point's length runs first, but is written last, when the length needed is known.
        (body, entry) = (code.DefineLabel(), code.DefineLabel());
        code.Emit(OpCodes.Br, entry);
        code.MarkLabel(body);
    }

    public void Run(Block block)
    {
        foreach (var term in block.Operations)
        {
            locals[term] = code.DeclareLocal(typeof(double));
            if (term.Operation == Operation.If) Choose(term, block);
            else Compute(term);
            if (cells is not null && cells.TryGetValue(term, out var cell)) Store(term, cell);
        }
    }

    public void Store(Term term, int cell)
    {
        code.Emit(OpCodes.Ldarg_2);
        Advance(cell);
        Load(term);
        code.Emit(OpCodes.Stind_R8);
    }

    /// <summary>Ends the method, which returns that term's value, or else 0.</summary>
    public T Return<T>(Term? result)
        where T : Delegate
    {
        if (result is null) code.Emit(OpCodes.Ldc_R8, 0.0);
        else Load(result);
        code.Emit(OpCodes.Ret);

        code.MarkLabel(entry);
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Ldc_I4, variablesRead);
        code.Emit(
            OpCodes.Call, typeof(Emitter).GetMethod(nameof(StartOf), BindingFlags.NonPublic | BindingFlags.Static)!);
        code.Emit(OpCodes.Stloc, point);
        code.Emit(OpCodes.Br, body);
        return (T)method.CreateDelegate(typeof(T), new object());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double StartOf(ReadOnlySpan<double> point, int length) =>
        ref MemoryMarshal.GetReference(point[..length]);

    private void Compute(Term term)
    {
        foreach (var operand in term.Operands) Load(operand);
        switch (term.Operation!.Name)
        {
            case "+": code.Emit(OpCodes.Add); break;
            case "-": code.Emit(OpCodes.Sub); break;
            case "*": code.Emit(OpCodes.Mul); break;
            case "/": code.Emit(OpCodes.Div); break;
            case "negate": code.Emit(OpCodes.Neg); break;
            default: code.Emit(OpCodes.Call, term.Operation.Code.Method); break;
        }

        code.Emit(OpCodes.Stloc, locals[term]);
    }

    private void Choose(Term choice, Block block)
    {
        var (otherwise, end) = (code.DefineLabel(), code.DefineLabel());
        Load(choice.Operands[0]);
        code.Emit(OpCodes.Ldc_R8, 0.0);
        code.Emit(OpCodes.Beq, otherwise);
        Take(1);
        code.Emit(OpCodes.Br, end);
        code.MarkLabel(otherwise);
        Take(2);
        code.MarkLabel(end);

        void Take(int operand)
        {
            Run(block.Branch(choice, operand));
            Load(choice.Operands[operand]);
            code.Emit(OpCodes.Stloc, locals[choice]);
        }
    }

    private void Load(Term term)
    {
        if (term.IsConstant) code.Emit(OpCodes.Ldc_R8, term.Value);
        else if (locals.TryGetValue(term, out var local)) code.Emit(OpCodes.Ldloc, local);
        else if (term is { Operation: null, Inputs: Inputs.Variables }) LoadVariable(term.Slot);
        else LoadCell(cells![term]);
    }

    private void LoadVariable(int slot)
    {
        variablesRead = Math.Max(variablesRead, slot + 1);
        code.Emit(OpCodes.Ldloc, point);
        Advance(slot);
        code.Emit(OpCodes.Ldind_R8);
    }

    private void LoadCell(int cell)
    {
        code.Emit(OpCodes.Ldarg_2);
        Advance(cell);
        code.Emit(OpCodes.Ldind_R8);
    }

    private void Advance(int doubles)
    {
        code.Emit(OpCodes.Ldc_I4, doubles * sizeof(double));
        code.Emit(OpCodes.Add);
    }
}
