"""A refused command, in words."""

from core.cases.refusals import Objection, Refused
from core.steps import Step
from dialogs.citing import cite_step
from locales import say


def objection_text(objection: Objection) -> str:
    values = {k: cite_step(v) if isinstance(v, Step) else v for k, v in objection.values.items()}
    if "field" in values:
        values["field"] = say(f"desk.field.{values['field']}")
    if isinstance(inputs := values.get("inputs"), list):
        values["inputs"] = ", ".join(say(f"desk.input.{each}") for each in inputs)
    return say(objection.key, **values)


def refusal_text(refused: Refused) -> str:
    way_on = [say("refusal.needs_override")] if refused.cause == "doubtful" else []
    return " ".join((*map(objection_text, refused.objections), *way_on))
