"""The weights and colours of every figure. They stay distinct when printed in grey."""

from exgen.documents.drawing import Style

BLACK = "#000000"
BLUE = "#17498c"
RED = "#a3200f"
GREY = "#666666"
WHITE = "#ffffff"

TEXT = 9.0
SMALL_TEXT = 8.0

MEMBER = Style(width=1.8)
BAR = Style(width=1.0)
TENSION = Style(stroke=BLUE, width=0.9)
COMPRESSION = Style(stroke=RED, width=1.9)
SECTION_LINE = Style(stroke=RED, width=0.8, dash=(6.0, 1.8, 1.2, 1.8))
AXIS = Style(width=0.9)
SUPPORT = Style(fill=WHITE, width=0.7)
GROUND = Style(width=0.8)
THIN = Style(width=0.4)
DOT = Style(stroke=None, fill=BLACK, width=0)
GUIDE = Style(stroke=GREY, width=0.35)
LEADER = Style(stroke=GREY, width=0.4)
GRID = Style(stroke="#c8c8c8", width=0.3)

FORCE = Style(fill=BLACK, width=1.1)
REACTION = Style(stroke=BLUE, fill=BLUE, width=1.1)
UNNAMED_FORCE = Style(stroke=GREY, fill=GREY, width=0.6)  # on a cut, beside the one that is sought
SETTLEMENT = Style(fill=WHITE, width=0.5)
LOAD_STRIP = Style(fill="#f1f1f1", width=0.55)
LOAD_ARROW = Style(fill=BLACK, width=0.45)
REPLACED_LOAD = Style(stroke=GREY, fill="#f1f1f1", width=0.4, dash=(2.0, 1.5))

AREA = Style(stroke=None, fill="#e3ebf6")
CURVE = Style(stroke=BLUE, width=0.7)
STUDENT_CURVE = Style(stroke=RED, width=1.3, dash=(3.6, 2.2))
ORDINATE = Style(stroke=BLUE, width=0.3)
SIGN = Style(stroke=BLUE, width=0.5)
DEFLECTED = Style(stroke=BLUE, width=1.1)
MOVED_HINGE = Style(stroke=BLUE, fill=WHITE, width=0.8)
AT_REST = Style(stroke=GREY, width=0.6, dash=(3.0, 2.0))
