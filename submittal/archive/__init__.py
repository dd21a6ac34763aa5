"""What a PDF package carries besides its pages, and how it is signed, verified, regenerated and compared."""

import warnings

# Importing pyHanko warns of algorithms that it still supports, which is nothing for a user to act on.
warnings.filterwarnings("ignore", message=".* is deprecated", module="pyhanko")
