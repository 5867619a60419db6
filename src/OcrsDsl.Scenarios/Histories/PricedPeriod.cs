namespace OcrsDsl.Scenarios;

/// <summary>One past period of a lane, in which containers were booked at a positive price.</summary>
/// <param name="Time">Its number, the same on every lane.</param>
/// <param name="Containers">The containers booked.</param>
/// <param name="Price">Their mean price.</param>
/// <param name="PriceNoise">The relative variance that this mean has merely because the lane's bookings differ in price.</param>
internal sealed record PricedPeriod(int Time, double Containers, double Price, double PriceNoise);
