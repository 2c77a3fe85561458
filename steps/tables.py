"""The tables that our steps take: their columns, and what each may hold."""

from decimal import Decimal
from typing import Annotated

from mxcert.harness.trial.phrases import Columns, Label, Symbol, Table
from mxcert.protocols.vocabulary import Side
from mxcert.steps.terms import read_row
from mxcert.steps.tickets import TicketText

OrderTable = Annotated[Table, Columns({"order": Label}, rest=read_row)]
OthersOrderTable = Annotated[Table, Columns({}, {"order": Label}, rest=read_row)]
TermsTable = Annotated[Table, Columns({"order": Label}, {"terms": str}, rest=read_row)]
TicketTable = Annotated[Table, Columns({"order": Label, "terms": TicketText})]
FillTable = Annotated[Table, Columns({"side": Side, "quantity": int, "instrument": Symbol, "price": Decimal})]
LegTable = Annotated[Table, Columns({"side": Side, "ratio": int, "instrument": Symbol})]
QuoteTable = Annotated[
    Table, Columns({"instrument": Symbol}, {"bid size": int, "bid": Decimal, "ask": Decimal, "ask size": int})
]
ShareTable = Annotated[Table, Columns({"asks for": int, "receives": int}, {"at": Decimal})]
