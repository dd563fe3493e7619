using System.Globalization;
using Nadir.Text;

namespace Nadir.Models.Formulas;

/// <summary>
/// Parses formulas by recursive descent, with a method for each level of precedence, loosest first. It is written out
/// because building a combinator library's grammar takes about as long as starting .NET does.
/// </summary>
internal sealed class Parser
{
    public const int MostDepth = 100;

    private readonly FormulaText source;
    private readonly List<Token> tokens;
    private readonly List<Token> names = [];
    private int position, depth;

    private Parser(FormulaText source) => (this.source, tokens) = (source, new Lexer(source).ReadAll());

    private Token Next => tokens[position];

    public static Formula Parse(FormulaText source) => new Parser(source).Whole();

    private Formula Whole()
    {
        if (Next.Kind == TokenKind.End) throw source.Error("The formula is empty.");
        var formula = new Formula(source, [Number(Sum())], [], names);
        while (Operation.Comparison(Next) is not null || Next.Is("="))
        {
            formula.Relations.Add(Take());
            formula.Sides.Add(Number(Sum()));
        }

        return Next.Kind == TokenKind.End ? formula : throw Unexpected("an operator");
    }

    private Syntax Disjunction() => Chain(Conjunction, Operation.Or);

    private Syntax Conjunction() => Chain(Negation, Operation.And);

    private Syntax Negation()
    {
        // Keywords are not reserved: in "not + 1" it is a variable.
        if (!Next.Is("not") || !(StartsOperand(tokens[position + 1]) || tokens[position + 1].Is("-")))
            return Comparison();
        return new Syntax.Call(Take(), Operation.Not, Condition(Nested(Negation))) { IsCondition = true };
    }

    private Syntax Comparison()
    {
        var left = Sum();
        if (Next.Is("=")) throw source.Error(Next, "To compare two values, write '=='.");
        if (Operation.Comparison(Next) is not { } comparison) return left;
        var compared = new Syntax.Call(Take(), comparison, Number(left), Number(Sum())) { IsCondition = true };
        return Operation.Comparison(Next) is null
            ? compared
            : throw source.Error(Next, "Join two comparisons with 'and'.");
    }

    private Syntax Sum() => Chain(Product, Operation.Add, Operation.Subtract);

    private Syntax Product() => Chain(Signed, Operation.Multiply, Operation.Divide);

    private Syntax Signed()
    {
        if (Next.Is("-")) return new Syntax.Call(Take(), Operation.Negate, Number(Nested(Signed)));
        return TakeIf("+") ? Number(Nested(Signed)) : Power();
    }

    private Syntax Power()
    {
        var operand = Operand();
        return Next.Is("^")
            ? new Syntax.Call(Take(), Operation.Power, Number(operand), Number(Nested(Signed)))
            : operand;
    }

    private Syntax Operand()
    {
        if (!StartsOperand(Next)) throw Unexpected("a number, a name or '('");
        var token = Take();
        if (token.Kind == TokenKind.Number)
        {
            var value = double.Parse(token.Text, CultureInfo.InvariantCulture);
            return double.IsFinite(value)
                ? new Syntax.Number(token, value)
                : throw source.Error(token, "This number is too large.");
        }

        if (!token.IsName) return Closed(Nested(Disjunction), ")");
        if (token.Kind == TokenKind.Name && TakeIf("(")) return Closed(Nested(() => Call(token)), ")");
        names.Add(token);
        return new Syntax.Name(token, TakeIf("[") ? Closed(Number(Nested(Sum)), "]") : null);
    }

    private Syntax Call(Token name)
    {
        var (fold, function) = (Operation.Fold(name.Text), Operation.Function(name.Text));
        if (fold is null && function is null)
        {
            var hint = Spelling.Suggest(name.Text, Operation.FunctionNames) is { Length: > 0 } nearest
                ? nearest
                : " To multiply, write '*'.";
            throw source.Error(name, $"Unknown function {name}.{hint}");
        }

        var namesBefore = names.Count;
        List<Syntax> arguments = [function == Operation.If ? Condition(Disjunction()) : Number(Disjunction())];
        if (fold is not null && TakeIf("for")) return Loop(name, fold, arguments[0], namesBefore);
        while (TakeIf(",")) arguments.Add(Number(Disjunction()));
        if (function is null) return new Syntax.Fold(name, fold!, [.. arguments]);
        if (Next.Is(")") && arguments.Count != function.Arity)
            throw source.Error(
                name,
                $"{name} takes {function.Arity} argument{(function.Arity > 1 ? "s" : "")}, not {arguments.Count}.");
        return new Syntax.Call(name, function, [.. arguments]);
    }

    private Syntax.Loop Loop(Token name, Operation fold, Syntax body, int namesBefore)
    {
        var index = Next.IsName ? Take().Text : throw Unexpected("the name of an index");
        var inBody = names.GetRange(namesBefore, names.Count - namesBefore);
        names.RemoveRange(namesBefore, inBody.Count);
        names.AddRange(inBody.FindAll(used => used.Text != index));

        if (!TakeIf("in")) throw Unexpected("'in'");
        var from = Closed(Number(Sum()), "..");
        return new(name, fold, body, index, from, Number(Sum()));
    }

    private Syntax Chain(Func<Syntax> operand, Operation one, Operation? other = null)
    {
        var first = operand();
        if (Link() is null) return first;

        var isCondition = one == Operation.And || one == Operation.Or;
        var chain = new Syntax.Chain(Checked(first), [], []) { IsCondition = isCondition };
        while (Link() is { } operation)
        {
            Take();
            chain.Operations.Add(operation);
            chain.Rest.Add(Checked(operand()));
        }

        return chain;

        Operation? Link() => Next.Is(one.Name) ? one : other is not null && Next.Is(other.Name) ? other : null;

        Syntax Checked(Syntax part) => isCondition ? Condition(part) : Number(part);
    }

    private Syntax Nested(Func<Syntax> parse)
    {
        if (++depth > MostDepth) throw source.Error(Next, $"The formula nests deeper than the limit of {MostDepth}.");
        var inner = parse();
        depth--;
        return inner;
    }

    private Syntax Closed(Syntax inner, string symbol) => TakeIf(symbol) ? inner : throw Unexpected($"'{symbol}'");

    private Syntax Number(Syntax part) => part.IsCondition
        ? throw source.Error(part.At, "A condition is not a number. Write if(condition, 1, 0).")
        : part;

    private Syntax Condition(Syntax part) =>
        part.IsCondition ? part : throw source.Error(part.At, "Expected a condition, such as a < b.");

    private static bool StartsOperand(Token token) => token.IsName || token.Kind == TokenKind.Number || token.Is("(");

    private Token Take() => tokens[position++];

    private bool TakeIf(string symbol)
    {
        if (!Next.Is(symbol)) return false;
        position++;
        return true;
    }

    private InputException Unexpected(string expected)
    {
        var followsValue = position > 0 && tokens[position - 1] is var last
            && (last.Kind != TokenKind.Symbol || last.Is(")"));
        var hint = Next switch
        {
            _ when Next.Is("and") || Next.Is("or") =>
                " List each constraint by itself; other conditions go inside if(...).",
            _ when Next.Is("for") => " A loop is written sum(x[i] for i in 1..n), with one 'for' to each sum.",
            _ when followsValue && StartsOperand(Next) => " To multiply, write '*'.",
            _ when followsValue && Next.Is(",") && tokens[position + 1].Kind == TokenKind.Number =>
                " Decimals take a point.",
            _ => "",
        };
        return source.Error(Next, $"Expected {expected}, but found {Next}.{hint}");
    }
}
