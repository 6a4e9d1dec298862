"""SIR Desktop without its window."""
