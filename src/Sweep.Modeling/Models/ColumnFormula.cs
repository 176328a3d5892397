using Sweep.Modeling.Formulas;
using Sweep.Modeling.Tables;

namespace Sweep.Modeling.Models;

/// <summary>Evaluates formulas whose names are the columns of a table.</summary>
internal static class ColumnFormula
{
    public static ColumnType ColumnTypeOf(FormulaType type) =>
        type switch { FormulaType.Word => ColumnType.Text, FormulaType.Truth => ColumnType.Boolean, _ => ColumnType.Real };

    /// <summary>The formula's value in every row, written to <paramref name="target"/>.</summary>
    public static void Fill(this Formula formula, Table table, Column target)
    {
        if (!target.IsText)
        {
            formula.Fill(table, target.Numbers);
            return;
        }

        Column[] columns = [.. formula.Names.Select(name => table[name])];
        for (int row = 0; row < table.RowCount; row++)
        {
            target[row] = formula.Evaluate(Array.ConvertAll(columns, column => column[row]));
        }
    }

    /// <summary>Whether a condition holds in each row. One that meets a null does not hold.</summary>
    public static bool[] Holds(this Formula condition, Table table)
    {
        double[] truth = new double[table.RowCount];
        condition.Fill(table, truth);
        return Array.ConvertAll(truth, value => value != 0 && !double.IsNaN(value));
    }

    private static void Fill(this Formula formula, Table table, double[] target)
    {
        Argument[] arguments =
        [
            .. formula.Names.Select(name => table[name]).Select(column =>
                column.IsText
                    ? new Argument(new ReadOnlyMemory<string?>(column.Texts))
                    : new Argument(new ReadOnlyMemory<double>(column.Numbers))),
        ];
        formula.Evaluate(arguments, target);
    }
}
