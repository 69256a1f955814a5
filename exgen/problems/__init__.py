"""The problem format, the bank, and drawing variants."""
