# ocrs solve fair-prices.scenario.yaml --rules PriceSpread.cs
extends: ../../models/trans-pacific.scenario.yaml
name: Trans-Pacific with fair prices
rules:
  price_spread: { most: 0.5 }
