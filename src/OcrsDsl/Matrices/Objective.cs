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
            for (var at = money.Start[row]; at < money.Start[row + 1]; at++)
            {
                Linear[money.Column[at]] += sign * money.Coefficient[at];
            }
        }

        var pairs = new Dictionary<(int, int), double>(model.Products.Count);
        foreach (var product in model.Products)
        {
            var pair = (Math.Min(product.Left, product.Right), Math.Max(product.Left, product.Right));
            pairs[pair] = pairs.GetValueOrDefault(pair) + (model.SignOf(product.Row) * product.Coefficient);
        }

        var kept = pairs
            .Where(pair => pair.Value != 0)
            .Select(pair => (First: pair.Key.Item1, Second: pair.Key.Item2, pair.Value))
            .ToList();
        var degree = new int[kept.Count > 0 ? model.Columns.Count : 0];
        foreach (var (first, second, _) in kept)
        {
            (degree[first], degree[second]) = (degree[first] + 1, degree[second] + 1);
        }

        bool Leads(int column, int other) =>
            degree[column] != degree[other] ? degree[column] > degree[other] : double.IsFinite(model.Columns.Upper[column]);
        Products = [.. kept.Select(pair => Leads(pair.First, pair.Second) ? pair : (pair.Second, pair.First, pair.Value))];
    }

    public double Constant { get; }

    public double[] Linear { get; }

    /// <summary>The left factor is the one in more products, or else the bounded one: in revenue, the price.</summary>
    public (int Left, int Right, double Coefficient)[] Products { get; }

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
}
