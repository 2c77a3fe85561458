"""The JSON Schema of results.json, made from the models that write it."""

import json

from mxcert.evidence.record import Run


def results_schema() -> str:
    schema = Run.model_json_schema()
    # A new record starts with defaults for these, but a saved one always has them.
    schema["required"] = ["format", "verdict", *schema["required"], "scenarios"]
    schema["$defs"]["ScenarioResult"]["required"] += ["status", "checks"]
    heading = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "mxcert results.json, format 1",
    }
    return json.dumps(heading | schema | heading, indent=1) + "\n"
