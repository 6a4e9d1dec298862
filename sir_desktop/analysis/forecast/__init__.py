"""Forecasts of 7-day cases, and the backtest that scores them on weeks they have not seen."""
