using System.Globalization;
using OcrsDsl.Scenarios;

namespace OcrsDsl.Planning;

/// <summary>Containers that a customer asks for, checked against a network.</summary>
internal sealed record Request(LaneName Lane, string? Type, int Period, double Containers)
{
    public required Timeline Timeline { get; init; }

    public required string? Currency { get; init; }

    /// <summary>What the plan charges the market there and then, once there is a plan. Null on a lane with no demand.</summary>
    public double? PlanPrice { get; init; }

    /// <exception cref="UsageException">The network has no such lane, type or period.</exception>
    public static Request Of(Network network, string from, string to, string? type, int period, double containers)
    {
        var timeline = Timeline.Of(network);
        if (period < 1 || period > timeline.Periods)
        {
            throw QuoteFaults.OutsideHorizon(timeline);
        }

        if (!double.IsFinite(containers) || containers <= 0)
        {
            throw QuoteFaults.NoContainers();
        }

        return new(LaneName.Of(LaneOf(network, from, to)), TypeOf(network, type), period, containers)
        {
            Timeline = timeline,
            Currency = network.Currency,
        };
    }

    /// <summary>The period that a text names by its number or by a date in it. It may lie outside the horizon.</summary>
    public static int PeriodOf(Network network, string text)
    {
        if (int.TryParse(text, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        var day = DateText.DayOf(text) ?? throw QuoteFaults.NotAPeriod(text);
        return network.Calendar?.PeriodOf(day) ?? throw QuoteFaults.DateWithoutCalendar(text);
    }

    public Lane LaneIn(Network layer) => layer.Lane(Lane.Origin.Code, Lane.Destination.Code);

    private static Lane LaneOf(Network network, string from, string to)
    {
        var origin = PortOf(network, from);
        var destination = PortOf(network, to);
        return origin.Outbound.FirstOrDefault(lane => lane.Destination == destination) ?? throw QuoteFaults.NoLane(origin, destination);
    }

    private static Port PortOf(Network network, string name) =>
        Named(network.Ports, name, port => [port.Code, port.Data.Name])
        ?? throw QuoteFaults.Unknown("port", name, [.. network.Ports.Select(port => port.Code)]);

    private static string? TypeOf(Network network, string? name)
    {
        var types = network.Scenario.Types;
        List<string> known = [.. types.Select(type => type.Name)];
        if (name is null)
        {
            return known.Count <= 1 ? known.FirstOrDefault() : throw QuoteFaults.TypeNotNamed(known);
        }

        return Named(types, name, type => [type.Name, .. type.Aliases])?.Name ?? throw QuoteFaults.Unknown("type", name, known);
    }

    // The one whose key this is, or else the only one that has this name in any case.
    private static T? Named<T>(IReadOnlyList<T> all, string name, Func<T, IEnumerable<string?>> namesOf)
        where T : class
    {
        var alike = all.Where(each => namesOf(each).Contains(name, StringComparer.OrdinalIgnoreCase)).ToList();
        return alike is [var only] ? only : alike.Find(each => namesOf(each).First() == name);
    }
}
