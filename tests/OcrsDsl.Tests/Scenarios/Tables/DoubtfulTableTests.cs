namespace OcrsDsl.Tests;

public sealed class DoubtfulTableTests : ReaderTest
{
    [Theory]
    [InlineData("from,to,stddev\nNB,LA,5", "1:9", "sounds like something else", "NB>LA=5")]
    [InlineData("from,to,Cost (USD)\nNB,LA,5", "1:9", "sounds like something else", "NB>LA=5")]
    [InlineData("from,to,week,containers\nNB,LA,1,60\nLA,NB,2,20", "1:9", "'week' was left out", "NB>LA=60 LA>NB=20")]
    [InlineData("from,to,containers\nNB,LA,60%\nLA,NB,20%", "2:7", "was read as 0.6", "NB>LA=0.6 LA>NB=0.2")]
    public void A_table_that_may_mean_something_else_is_read_with_a_warning(string text, string position, string words, string means) =>
        Assert.Equal(means, Means(Warned(Table("mean", text), "OCRS0153 " + position, words)));

    [Fact]
    public void Naming_the_column_confirms_it() =>
        Assert.Equal("NB>LA=5", Means(Clean(Table("mean", "from,to,stddev\nNB,LA,5", "value: stddev"))));

    [Fact]
    public void Two_currencies_in_one_table_are_refused() =>
        Refused(Table("mean", "from,to,n\nNB,LA,$10\nLA,NB,€9"), "OCRS0117 3:7", "line 2 is in $");
}
