"""What a page says, apart from its layout."""
