"""What the case counts show by themselves: statistics, rhythms, waves, similar regions and flaws."""
