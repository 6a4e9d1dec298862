"""The window. Widgets only draw; `sir_desktop` computes."""
