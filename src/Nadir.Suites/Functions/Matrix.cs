using System.Runtime.CompilerServices;
using Nadir.Numerics;

namespace Nadir.Suites.Functions;

/// <summary>
/// A square matrix, kept by columns. A product sums each row from left to right without fusing, as the organisers'
/// loops do, so it has their very bits: the functions with steps, or cosines of huge numbers, depend on that.
/// </summary>
internal sealed class Matrix
{
    // Four blocks of rows are summed at once, which hides the time that an addition takes.
    private const int BandBlocks = 4;

    private readonly LaneArray columns;

    public Matrix(int size, Func<int, int, double> entry)
    {
        columns = new LaneArray(size, size);
        for (var j = 0; j < size; j++)
        {
            var column = columns.Values(j);
            for (var i = 0; i < size; i++) column[i] = entry(i, j);
        }
    }

    public int Size => columns.Rows;

    public double this[int row, int column] => columns.Values(column)[row];

    public static Matrix FromRows(double[][] rows) => new(rows.Length, (i, j) => rows[i][j]);

    /// <summary>One of the matrices that follow each other, row by row, in <paramref name="numbers"/>.</summary>
    public static Matrix FromStack(double[] numbers, int size, int index) =>
        new(size, (i, j) => numbers[(index * size + i) * size + j]);

    public Matrix Transposed() => new(Size, (i, j) => this[j, i]);

    public Matrix Times(Matrix right) => new(Size, (i, j) =>
    {
        var sum = 0.0;
        for (var k = 0; k < Size; k++) sum += this[i, k] * right[k, j];
        return sum;
    });

    public double[] Times(double[] x) => Times(Coordinates.Start(x)).Values.ToArray();

    public Coordinates Times(Coordinates x)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(x.Length, Size);
        var product = x.Blank();
        var block = 0;
        for (; block + BandBlocks <= columns.Blocks; block += BandBlocks) SumFourBlocks(x.Values, block, product);
        for (; block + 2 <= columns.Blocks; block += 2) SumTwoBlocks(x.Values, block, product);
        if (block < columns.Blocks) SumOneBlock(x.Values, block, product);
        return product;
    }

    /// <summary>The x for which this matrix times x is <paramref name="right"/>, by Gauss–Jordan elimination.</summary>
    public double[] Solve(double[] right)
    {
        double[][] rows =
            [.. right.Select((last, i) => Coefficients.Each(Size + 1, j => j < Size ? this[i, j] : last))];
        for (var k = 0; k < Size; k++)
        {
            var largest = Enumerable.Range(k, Size - k).MaxBy(i => Math.Abs(rows[i][k]));
            (rows[k], rows[largest]) = (rows[largest], rows[k]);
            foreach (var row in rows.Where(row => row != rows[k]))
            {
                var factor = row[k] / rows[k][k];
                for (var j = k; j <= Size; j++) row[j] -= factor * rows[k][j];
            }
        }

        return Coefficients.Each(Size, i => rows[i][Size] / rows[i][i]);
    }

    [MethodImpl(Compile.AsKernel)]
    private void SumFourBlocks(ReadOnlySpan<double> x, int block, Coordinates product)
    {
        Lanes a = 0, b = 0, c = 0, d = 0;
        ref var top = ref columns.All[block];
        for (int j = 0, at = 0, stride = columns.Blocks; j < x.Length; j++, at += stride)
        {
            ref var column = ref Unsafe.Add(ref top, at);
            Lanes factor = x[j];
            a += factor * column;
            b += factor * Unsafe.Add(ref column, 1);
            c += factor * Unsafe.Add(ref column, 2);
            d += factor * Unsafe.Add(ref column, 3);
        }

        product[block] = a;
        product[block + 1] = b;
        product[block + 2] = c;
        product[block + 3] = d;
    }

    [MethodImpl(Compile.AsKernel)]
    private void SumTwoBlocks(ReadOnlySpan<double> x, int block, Coordinates product)
    {
        Lanes a = 0, b = 0;
        ref var top = ref columns.All[block];
        for (int j = 0, at = 0, stride = columns.Blocks; j < x.Length; j++, at += stride)
        {
            Lanes factor = x[j];
            a += factor * Unsafe.Add(ref top, at);
            b += factor * Unsafe.Add(ref top, at + 1);
        }

        product[block] = a;
        product[block + 1] = b;
    }

    [MethodImpl(Compile.AsKernel)]
    private void SumOneBlock(ReadOnlySpan<double> x, int block, Coordinates product)
    {
        Lanes a = 0;
        ref var top = ref columns.All[block];
        for (int j = 0, at = 0, stride = columns.Blocks; j < x.Length; j++, at += stride)
            a += x[j] * Unsafe.Add(ref top, at);
        product[block] = a;
    }
}
