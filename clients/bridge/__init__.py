"""A built-in adapter for a product that takes orders by FIX. It plays the product's customer."""
