using System.Text.RegularExpressions;

namespace OcrsDsl.Tests;

/// <summary>Each change to a scenario that uses everything either gives an error or a scenario that is shown and read back.</summary>
public sealed class BusinessMutationTests : BusinessReaderTest
{
    [Fact]
    public void The_scenario_itself_is_clean() => Assert.Equal(2, Clean(Everything).Types.Count);

    [Theory]
    [InlineData("0")]
    [InlineData("-1")]
    [InlineData("B")]
    [InlineData("[]")]
    [InlineData("[1, 2]")]
    [InlineData("{}")]
    [InlineData("{ A: 1 }")]
    [InlineData("!replace {}")]
    [InlineData("!remove ")]
    [InlineData("absent.csv")]
    public void Any_value_may_be_replaced(string value)
    {
        // A word, or a list or mapping with its brackets balanced, after a key.
        var values = Regex.Matches(Everything, @"(?<=: )(?=([\w.>-]+|(?>(?<o>[\[{])|(?<-o>[\]}])|(?(o)[^\[\]{}]|(?!)))+?(?(o)(?!))))");
        Assert.True(values.Count > 70);
        foreach (var old in values.Select(match => match.Groups[1]))
        {
            var file = Read(Everything.Remove(old.Index, old.Length).Insert(old.Index, value));
            Assert.Equal(file.Scenario is null, file.Faults.Any(fault => fault.IsError));
        }
    }
}
