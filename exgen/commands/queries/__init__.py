"""What the app shows between commands: the bank, a roster as read, a folder's present marks."""
