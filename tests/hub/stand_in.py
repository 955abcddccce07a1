"""Runs exported packages in Jinja's sandbox, behind a small stand-in for Home Assistant. hub.py is the real thing.

Reads a list of scenarios as JSON (see scenarios.ts), and prints what each showed and sent.
"""

import ast
import json
import sys
from datetime import datetime, timezone
from functools import cache
from zoneinfo import ZoneInfo

import yaml
from jinja2 import StrictUndefined
from jinja2.sandbox import ImmutableSandboxedEnvironment

MONITOR = "sensor.discreet_monitor"

jinja = ImmutableSandboxedEnvironment(undefined=StrictUndefined, extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"])
jinja.filters["from_json"] = json.loads
jinja.filters["timestamp_custom"] = lambda at, form, _: datetime.fromtimestamp(at, timezone.utc).strftime(form)
compiled = cache(jinja.from_string)


class Hub:
    def __init__(self, scenario):
        self.zone, self.raw = ZoneInfo(scenario["timeZone"]), dict(scenario["states"])
        self.state, self.attributes, self.sent = "unknown", {}, []
        self.is_on, self.is_phone_up, self.time = False, True, 0
        self.install(scenario["yaml"])

    def install(self, text):
        package = yaml.safe_load(text)
        *blocks, machine = package["template"]
        self.shown = [entity for block in blocks for entities in block.values() for entity in entities]
        self.triggers, (self.machine,), (self.postman,) = machine["triggers"], machine["sensor"], package["automation"]

    def text(self, template, **variables):
        functions = {
            "now": lambda: datetime.fromtimestamp(self.time / 1000, self.zone),
            "as_timestamp": datetime.timestamp,
            "states": lambda entity: self.raw.get(entity, "unknown"),
            "state_attr": lambda entity, name: self.attributes.get(name) if entity == MONITOR else None,
        }
        return compiled(template).render(functions, **variables).strip()

    def value(self, template, **variables):
        text = self.text(template, **variables)
        try:
            return ast.literal_eval(text)
        except (ValueError, SyntaxError):
            return text

    def fire(self, platform, fits=lambda trigger: True, **data):
        for trigger in self.triggers:
            if self.is_on and trigger["trigger"] == platform and fits(trigger):
                this = {"state": self.state, "attributes": self.attributes}
                variables = {"this": this, "trigger": {"id": trigger["id"], **data}}
                self.state = self.machine["state"]
                self.attributes = {"memory": self.value(self.machine["attributes"]["memory"], **variables)}

    def fire_event(self, action, **variables):
        data = {key: self.value(template, **variables) for key, template in action["event_data"].items()}
        self.fire("event", lambda trigger: trigger["event_type"] == action["event"], event={"data": data})

    def deliver(self):
        if not (self.is_phone_up and self.value(self.postman["conditions"][0]["value_template"])):
            return
        loop = self.postman["actions"][0]["repeat"]
        notify, acknowledge, _wait = loop["sequence"]
        for item in self.value(loop["for_each"]):
            texts = {"service": notify["action"], **notify["data"]}
            self.sent.append({"time": self.time, **{key: self.value(text, repeat={"item": item}) for key, text in texts.items()}})
            self.fire_event(acknowledge, repeat={"item": item})

    def take(self, step):
        is_new_minute = step["time"] // 60000 > self.time // 60000
        self.time = step["time"]
        if is_new_minute:
            self.fire("time_pattern")
            self.deliver()
        if "entity" in step:
            entity = step["entity"]
            self.raw[entity] = step["state"]
            changed = {"state": step["state"], "last_updated": datetime.fromtimestamp(self.time / 1000, self.zone)}
            self.fire("state", lambda trigger: entity in trigger["entity_id"], entity_id=entity, to_state=changed)
        elif "here" in step:
            self.fire_event(self.shown[-1]["select_option"][0], option=step["here"])
        elif "isPhoneUp" in step:
            self.is_phone_up = step["isPhoneUp"]
        elif "yaml" in step:
            self.install(step["yaml"])
        elif "power" in step:
            self.is_on = step["power"] == "on"
            self.fire("homeassistant")
        if self.is_on and "isPhoneUp" not in step:
            self.deliver()

    def attributes_of(self, entity):
        templates = {**entity.get("attributes", {}), **{key: entity[key] for key in ["options"] if key in entity}}
        return {"friendly_name": self.text(entity["name"]), **{key: self.value(text) for key, text in templates.items()}}


def run(scenario):
    hub, moments = Hub(scenario), []
    for step in scenario["steps"]:
        hub.take(step)
        if hub.is_on:
            memory = hub.attributes["memory"]
            answers = [belief["answer"] for belief in memory["beliefs"]]
            states = {entity["default_entity_id"]: hub.text(entity["state"]) for entity in hub.shown}
            moments.append({"time": hub.time, "answers": answers, "misfitAt": memory["misfitAt"], "states": states})
    attributes = {entity["default_entity_id"]: hub.attributes_of(entity) for entity in hub.shown}
    return {"moments": moments, "sent": hub.sent, "attributes": attributes}


json.dump([run(scenario) for scenario in json.load(sys.stdin)], sys.stdout)
