"""What was issued and decided: its model, its SQLite store, and where its files lie."""
