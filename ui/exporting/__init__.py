"""Saving what a tab shows: tables, pictures and a PDF report."""
