namespace OcrsDsl;

/// <summary>A model's profit with its revenues and costs gathered: one coefficient for each variable and each pair.</summary>
internal sealed class Objective
{
    public Objective(Model model)
    {
        var money = model.Money;
        Linear = new double[model.Columns.Count];
        for (var row = 0; row < money.Count; row++)
        {
            var sign = model.SignOf(row);
            Constant += sign * money.Lower[row];
            foreach (var (column, coefficient) in money.EntriesOf(row))
            {
                Linear[column] += sign * coefficient;
            }
        }

        Products = GatherProducts(model);
        PutLeadingFactorsLeft(Products, model.Columns);
    }

    public double Constant { get; }

    public double[] Linear { get; }

    /// <summary>The left factor is the one in more products, or else the bounded one: in revenue, the price.</summary>
    public (int Left, int Right, double Coefficient)[] Products { get; }

    public HashSet<int> LeftFactors() => [.. Products.Select(product => product.Left)];

    public double At(double[] values)
    {
        var total = Constant;
        for (var column = 0; column < Linear.Length; column++)
        {
            total += Linear[column] * values[column];
        }

        foreach (var (left, right, coefficient) in Products)
        {
            total += coefficient * values[left] * values[right];
        }

        return total;
    }

    private static (int Left, int Right, double Coefficient)[] GatherProducts(Model model)
    {
        var totals = new Dictionary<(int Left, int Right), double>(model.Products.Count);
        foreach (var product in model.Products)
        {
            var pair = (Math.Min(product.Left, product.Right), Math.Max(product.Left, product.Right));
            totals[pair] = totals.GetValueOrDefault(pair) + (model.SignOf(product.Row) * product.Coefficient);
        }

        return [.. totals.Where(total => total.Value != 0).Select(total => (total.Key.Left, total.Key.Right, total.Value))];
    }

    private static void PutLeadingFactorsLeft((int Left, int Right, double Coefficient)[] products, Columns columns)
    {
        if (products.Length == 0)
        {
            return;
        }

        var appearances = new int[columns.Count];
        foreach (var (left, right, _) in products)
        {
            appearances[left]++;
            appearances[right]++;
        }

        for (var i = 0; i < products.Length; i++)
        {
            var (left, right, coefficient) = products[i];
            var isTie = appearances[left] == appearances[right];
            var leftLeads = isTie ? double.IsFinite(columns.Upper[left]) : appearances[left] > appearances[right];
            if (!leftLeads)
            {
                products[i] = (right, left, coefficient);
            }
        }
    }
}
