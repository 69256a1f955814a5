"""One module for each learning management system. To add one, subclass Lms and list it here."""

from exgen.exchange.lms.base import Lms
from exgen.exchange.lms.blackboard import Blackboard
from exgen.exchange.lms.brightspace import Brightspace
from exgen.exchange.lms.canvas import Canvas
from exgen.exchange.lms.forms import Forms
from exgen.exchange.lms.gradescope import Gradescope
from exgen.exchange.lms.manaba import Manaba
from exgen.exchange.lms.moodle import Moodle
from exgen.exchange.lms.sakai import Sakai
from exgen.exchange.tables.headings import role_finder
from exgen.exchange.tables.table import InputTable

# The first that recognises a table or a file's name is taken, so looser patterns go later.
SYSTEMS: tuple[Lms, ...] = (
    Moodle(),
    Brightspace(),
    Blackboard(),
    Manaba(),
    Gradescope(),
    Forms(),
    Sakai(),
    Canvas(),
)
SPREADSHEET = Lms()

role_of = role_finder(*(system.headings for system in SYSTEMS))


def system_of(table: InputTable) -> Lms:
    return next((system for system in SYSTEMS if system.exported(table)), SPREADSHEET)
