# Since 2026.9 Home Assistant answers "import voluptuous" with probatio.
from probatio import *  # noqa: F403
