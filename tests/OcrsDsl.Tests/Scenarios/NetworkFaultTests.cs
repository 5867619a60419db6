namespace OcrsDsl.Tests;

/// <summary>Scenarios that are well formed, but wrong or probably wrong as a network.</summary>
public sealed class NetworkFaultTests : ReaderTest
{
    [Theory]
    [InlineData("demand: { mean: { NB: { LAX: 4 } } }", "6:25")]
    [InlineData("in_transit: [{ to: LAX, arrives: 1, containers: 2 }]", "7:20")]
    [InlineData("policy: { order_up_to: { LAX: 4 } }", "7:26")]
    [InlineData("policy: { supply_order: [{ from: LAX, to: NB }] }", "7:34")]
    [InlineData("rules: { storage: { cost: { LAX: 4 } } }", "7:29")]
    [InlineData("groups: { all: { ports: [LAX, NB, SH, LA], penalty: 1 } }", "3:26")]
    public void An_unknown_port_gets_the_nearest_name(string entry, string position) =>
        Refused(With(entry), "OCRS0120 " + position, "'LAX'", "Did you mean 'LA'?");

    [Fact]
    public void Groups_need_no_penalty_unless_one_has_a_penalty_or_a_target()
    {
        static string Groups(string ofAsia) => With($"groups: {{ west: {{ ports: [LA] }}, asia: {{ ports: [NB, SH]{ofAsia} }} }}");
        Assert.Equal([0, 0], Clean(Groups("")).Groups.Select(group => group.Penalty));
        Refused(Groups(", penalty: 1"), "OCRS0111 3:17", "'groups.west' lacks 'penalty'");
        Assert.Equal(["OCRS0111", "OCRS0111"], Read(Groups(", target: 1")).Faults.Select(fault => fault.Id));
    }

    [Fact]
    public void Every_port_is_in_exactly_one_group()
    {
        Refused(With("groups: { all: { ports: [NB, SH], penalty: 1 } }"), "OCRS0121 2:30", "LA is in no group");
        Refused(
            With("groups:\n  a: { ports: [NB, SH, LA], penalty: 1 }\n  b: { ports: [LA], penalty: 1 }"),
            "OCRS0121 5:16",
            "LA is already in the group 'a', on line 4"
        );
    }

    [Fact]
    public void Demand_from_a_port_to_itself_is_refused_unless_it_is_none()
    {
        Refused(With("demand: { mean: { NB: { NB: 4 } } }"), "OCRS0122 6:25", "from NB to itself");
        Refused(Table("mean", "from,to,mean\nLA,LA,4\n"), "OCRS0122 2:7", "from LA to itself");
        Assert.Equal("NB>LA=4", Means(Clean(With("demand: { mean: { NB: { NB: 0, LA: 4 } } }"))));
    }

    [Fact]
    public void A_lane_with_demand_needs_a_sailing_time_and_a_reverse_that_costs_something()
    {
        Refused(With("sailing_time: { LA: { NB: 1 } }"), "OCRS0122 6:25", "NB>LA", "no sailing time");
        Refused(With("sailing_time: { NB: { LA: 1 } }"), "OCRS0123 6:25", "reverse LA>NB is missing", "caps the price");
        Refused(With("cost: 0"), "OCRS0123 6:25", "reverse LA>NB costs 0", "caps the price");
        Refused(
            With("cost: { NB: { LA: 1 } }", "sailing_time: { NB: { LA: 1 }, LA: { NB: 1 } }"),
            "OCRS0123 5:38",
            "LA>NB has a sailing time but no cost"
        );
    }

    [Fact]
    public void Prices_cover_every_lane_with_demand() =>
        Refused(With("prices: { LA: { NB: 1 } }"), "OCRS0123 7:9", "NB>LA has demand but no price");

    [Theory]
    [InlineData("ports: { NB: { stock: -1 }, LA: {}, SH: {} }", "2:23", "is -1, but must be a number of at least 0")]
    [InlineData("demand: { mean: { NB: { LA: -4 } } }", "6:29", "at least 0")]
    [InlineData("demand: { series: { NB: { LA: [1, -4] } } }", "6:35", "at least 0")]
    [InlineData("sailing_time: 0", "5:15", "a whole number from 1 to 10000")]
    [InlineData("sailing_time: 1.5", "5:15", "a whole number from 1 to 10000")]
    [InlineData("periods: 0", "1:10", "from 1 to 10000")]
    [InlineData("price_sensitivity: 1.01", "7:20", "from 0 to 1")]
    [InlineData("policy: { order_up_to: 5, reorder_point: { LA: 6 } }", "7:44", "from 0 to its order_up_to, which is 5")]
    public void A_number_out_of_range_gets_the_range(string entry, string position, string range) =>
        Refused(With(entry), "OCRS0115 " + position, range);

    [Fact]
    public void No_stock_anywhere_is_a_warning()
    {
        Warned(With("ports: [NB, LA, SH]"), "OCRS0150 2:8", "No port has any stock");
        Assert.Equal(
            [new("NB", 1, 5)],
            Clean(With("ports: [NB, LA, SH]", "in_transit: [{ to: NB, arrives: 1, containers: 5 }]")).InTransit
        );
    }

    [Fact]
    public void A_price_that_kills_all_demand_is_a_warning()
    {
        // The reverse costs 2, so at a sensitivity of 0.5 demand ends at a price of 4.
        Warned(With("prices: 4", "price_sensitivity: 0.5"), "OCRS0151 7:9", "NB>LA", "from 4 up");
        Assert.Equal(3.9, Clean(With("prices: 3.9", "price_sensitivity: 0.5")).Lanes[0].Price);
        Warned(With("demand: { mean: 0 }"), "OCRS0151 6:9", "No lane has any demand");
    }

    [Fact]
    public void A_horizon_shorter_than_a_rental_or_a_review_is_a_warning()
    {
        Warned(With("sailing_time: 3"), "OCRS0152 1:10", "NB>LA takes 3");
        Warned(With("policy: { review_period: 3 }"), "OCRS0152 7:26", "never orders");
        Assert.Equal(2, Clean(With("sailing_time: 2", "policy: { review_period: 2 }")).ReviewPeriod);
    }
}
