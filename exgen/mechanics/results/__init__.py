"""What follows from a solution: named results, diagrams and the deflected shape."""
