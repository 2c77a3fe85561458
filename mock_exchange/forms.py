"""The other legal ways in which the exchange can write what it says, and the protocols that allow each."""

from enum import StrEnum
from typing import Self


class Form(StrEnum):
    """The values are the words that scenarios use."""

    protocols: tuple[str, ...]

    def __new__(cls, words: str, protocols: str = "") -> Self:
        form = str.__new__(cls, words)
        form._value_, form.protocols = words, (*protocols.split(),)
        return form

    # An id is text in every dialect. Only SAIL's trade number is a number.
    LETTERS = "ids that hold letters", "fix sail stamp"
    CASE = "ids that differ only in case", "fix sail stamp"
    SAME_START = "long ids that differ only at the end", "fix sail stamp"
    SAME_END = "long ids that differ only at the start", "fix sail stamp"
    NESTED = "ids that each begin with the one before", "fix sail stamp"
    ZEROS = "ids with leading zeros", "fix sail stamp"
    UNORDERED = "ids that are not in order", "fix sail stamp"
    LOW_BITS = "ids that are alike in their lowest bits", "fix sail stamp"
    HUGE = "ids that are very large numbers", "fix stamp"
    PUNCTUATED = "ids with spaces and punctuation", "fix stamp"
    NEW_IDS = "a new order id at each change", "fix sail"  # STAMP always gives one
    MESSAGE_IDS = "message ids that hold letters", "sail"

    TRIMMED = "prices with no trailing zeros", "fix stamp"
    LONG_PRICES = "prices with many trailing zeros", "fix"
    PADDED_PRICES = "prices with leading zeros", "fix stamp"
    BARE_POINT = "prices that begin or end with the point", "fix"
    DECIMALS = "a different number of decimals each time", "sail"
    FRACTIONS = "quantities with a decimal point", "fix"
    PADDED_NUMBERS = "numbers with leading zeros", "fix stamp"
    PADDED = "padded prices and nanosecond times", "stamp"
    SECONDS = "times in whole seconds", "fix"
    MILLISECONDS = "times in milliseconds", "stamp"
    MICROSECONDS = "times in microseconds", "stamp"

    REVERSED = "its fields in reverse order", "fix stamp"
    TRAILER = "a closing trailer byte", "stamp"
    IMPLICIT_INDEX = "index 0 left out", "stamp"
    EXPLICIT_INDEX = "index 0 written everywhere", "stamp"
    UNKNOWN_TAGS = "tags that the client does not know", "stamp"
    SPARSE = "optional fields left out", "fix stamp"
    FULL = "optional fields that change nothing", "fix sail stamp"
    EMPTY = "empty fields that stand for their defaults", "stamp"
    NO_CONTRAS = "an empty list of contra brokers", "fix"
    CONTRAS = "a list of several contra brokers", "fix"
    MARKERS = "a different marker on each trade", "fix sail"

    FIELD_TEXT = "text that looks like fields", "fix stamp"
    AWKWARD_TEXT = "text full of quotes and brackets", "fix sail stamp"
    LONG_TEXT = "a very long text", "fix sail stamp"


# A gateway cuts these down to its field's width.
TEXTS = {
    Form.FIELD_TEXT: "See 35=9 39=4 150=4 11=X 17=X 32=999 31=1 151=0 10=000 8=FIX.4.2 9=5 |55=X|64=1|41=1|=",
    Form.AWKWARD_TEXT: """ "a", 'b'; \\n %s %n {0} <c> & $(d) [e] #""",
    Form.LONG_TEXT: "Reviewed by market operations. " * 170 + "End",
}
