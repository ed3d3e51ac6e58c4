"""The ledger of the sources' printed numbers, and the check of a derived formula."""

from .proof import agree, equations
from .table import Ledger, Row, ledger

__all__ = ["Ledger", "Row", "agree", "equations", "ledger"]
