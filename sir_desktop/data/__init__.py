"""The tables a user loads, and the checked data set that they make together."""
