"""Loading the user's files."""
