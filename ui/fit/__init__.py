"""The Fit tab: the ported form."""
