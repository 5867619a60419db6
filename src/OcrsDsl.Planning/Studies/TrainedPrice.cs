namespace OcrsDsl.Planning;

/// <summary>A trained price, with the lane's mean rentals per period in training.</summary>
internal sealed record TrainedPrice(string From, string To, double Price, double Cap, double Rented);
