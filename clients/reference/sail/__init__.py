"""The reference client over SAIL: order entry and Drop Copy."""
