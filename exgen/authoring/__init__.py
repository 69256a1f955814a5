"""Starting a course, and trying problems before they are issued."""
