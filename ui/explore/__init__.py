"""The Explore tab: what the case counts show by themselves."""
