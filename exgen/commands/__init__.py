"""One module for each function of the API, named as its command."""
