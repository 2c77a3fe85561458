"""The Montréal Exchange: books, phases, quotes, strategies and User Global Cancel."""
