"""Pure functions from a data set and settings to a frozen result."""
