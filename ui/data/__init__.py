"""The loaded files: their panel, the choice of regions and the matrix editor."""
