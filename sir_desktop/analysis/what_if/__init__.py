"""Scenarios beside a baseline: where they start, how they run, and what they come to."""
