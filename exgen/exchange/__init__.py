"""Tables, rosters, submissions and gradebooks."""
