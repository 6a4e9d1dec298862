"""The `sir-cli` program: one module per command."""
