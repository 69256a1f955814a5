"""exgen app: the instructor's work in a browser. It calls the commands, and holds no rule."""
