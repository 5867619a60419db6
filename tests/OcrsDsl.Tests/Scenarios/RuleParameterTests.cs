using OcrsDsl.Scenarios;

namespace OcrsDsl.Tests;

public sealed class RuleParameterTests : ReaderTest
{
    [Theory]
    [InlineData("vessel_capacity: { slots: 200 }", "slots[]=200")]
    [InlineData("vessel_capacity: { slots: [3, 4] }", "slots[]=3/4")]
    [InlineData("vessel_capacity: { slots: { la: { NB: [3, 4] }, NB: { SH: 5 } } }", "slots[NB,SH]=5 slots[LA,NB]=3/4")]
    [InlineData("storage: { capacity: { LA: 70 }, cost: 0.01 }", "capacity[LA]=70 cost[]=0.01")]
    [InlineData("storage: { capacity: yards.csv, cost: yards.csv }", "capacity[NB]=900 cost[NB]=0.5 cost[LA]=2")]
    [InlineData("min_service: { share: shares.csv }", "share[NB,LA]=0.6")]
    [InlineData("whole_containers: {}", "")]
    public void A_parameter_is_a_number_a_list_a_mapping_or_a_table(string rule, string values)
    {
        Files.Write("yards.csv", "Port,Cost,Capacity (TEU)\nNB,0.5,900\nLA,2,-\n");
        Files.Write("shares.csv", "from,to,share\nNB,LA,60%\n");
        Assert.Equal(values, Entries(Clean(With($"rules: {{ {rule} }}"))));
    }

    [Theory]
    [InlineData("storge: { cost: 1 }", "OCRS0140 7:10", "Did you mean 'storage'?")]
    [InlineData("vessel_capacity: { slot: 1 }", "OCRS0141 7:29", "Did you mean 'slots'?")]
    [InlineData("vessel_capacity: {}", "OCRS0141 7:27", "lacks 'slots'")]
    [InlineData("vessel_capacity: 200", "OCRS0141 7:27", "[slots]")]
    [InlineData("whole_containers: false", "OCRS0141 7:28", "Write {}")]
    [InlineData("vessel_capacity: { slots: [1, 2, 3] }", "OCRS0116 7:36", "3 values for 2 periods")]
    [InlineData("min_service: { share: 60 }", "OCRS0115 7:32", "from 0 to 1")]
    public void A_wrong_rule_or_parameter_is_located(string rule, string fault, string cause) =>
        Refused(With($"rules: {{ {rule} }}"), fault, cause);

    [Fact]
    public void A_rule_with_none_of_its_parameters_is_a_warning() =>
        Warned(With("rules: { storage: {} }"), "OCRS0153 7:19", "may bind nothing");

    [Fact]
    public void A_period_left_out_of_a_limit_is_zero_with_a_warning()
    {
        Files.Write("slots.csv", "from,to,week,slots\nNB,LA,1,8\n");
        Assert.Equal(
            "slots[NB,LA]=8/0",
            Entries(Warned(With("rules: { vessel_capacity: { slots: slots.csv } }"), "OCRS0153 2:9", "NB>LA in period 2"))
        );
    }

    private static string Entries(Scenario scenario) =>
        string.Join(
            " ",
            Assert
                .Single(scenario.Rules)
                .Values.Select(value => $"{value.Parameter}[{string.Join(",", value.Key)}]={Joined(value.Numbers)}")
        );
}
