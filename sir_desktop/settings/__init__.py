"""What the user chooses on each tab, as frozen dataclasses that check themselves."""
