"""The What if tab: scenarios beside a baseline."""
