"""The methods of solution, each returning its steps as data."""
