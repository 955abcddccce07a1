"""Lives scenarios on Home Assistant Core, with a clock that jumps. Reads and prints what stand_in.py does.

The hub is put together as its own start-up does it, but from a short list of integrations. None of them listens or
reaches out, and nothing is installed while it runs.
"""

import asyncio
import json
import logging
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

import time_machine
from homeassistant import bootstrap, config, config_entries, core, core_config, loader
from homeassistant.components import recorder
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import recorder as recorder_helper
from homeassistant.setup import async_setup_component

MONITOR = "sensor.discreet_monitor"
HERE = "select.discreet_here_now"


class JumpingLoop(asyncio.SelectorEventLoop):
    """Keeps the timers in step with the wall clock, which stands still between jumps."""

    def __init__(self, traveller):
        super().__init__()
        self.traveller, self.skipped = traveller, 0

    def time(self):
        return super().time() + self.skipped

    def jump_to(self, milliseconds):
        self.skipped += max(0, milliseconds / 1000 - time.time())
        self.traveller.move_to(milliseconds / 1000)


class Errors(logging.Handler):
    def __init__(self):
        super().__init__(logging.WARNING)
        self.lines = []

    def emit(self, record):
        if record.levelno >= logging.ERROR or "template" in record.name:
            self.lines.append(self.format(record)[-1500:])


class Hub:
    def __init__(self, folder, scenario):
        self.folder, self.raw = folder, dict(scenario["states"])
        self.sent, self.attributes, self.is_phone_up, self.hass = [], {}, True, None

    async def start(self):
        hass = self.hass = core.HomeAssistant(str(self.folder))
        hass.config.skip_pip = True
        loader.async_setup(hass)
        settings = await config.async_hass_config_yaml(hass)
        hass.config_entries = config_entries.ConfigEntries(hass, settings)
        await bootstrap.async_load_base_functionality(hass)
        await core_config.async_process_ha_core_config(hass, settings["homeassistant"])
        recorder_helper.async_initialize_recorder(hass)
        for entity, state in self.raw.items():
            hass.states.async_set(entity, state)
        for domain in ["homeassistant", "persistent_notification", "recorder", "template", "automation"]:
            assert await async_setup_component(hass, domain, settings), domain
        for service in ["phone", "persistent_notification"]:
            hass.services.async_register("notify", service, self.notify)
        await hass.async_start()

    async def notify(self, call):
        if not self.is_phone_up:
            raise HomeAssistantError("The phone is out of reach")
        self.sent.append({"time": round(time.time() * 1000), "service": f"notify.{call.service}", **call.data})

    async def settle(self):
        if not self.hass:
            return
        # One turn of the loop finds the timers that are due, and the next runs them.
        for _ in range(3):
            await asyncio.sleep(0)
        await self.hass.async_block_till_done()

    async def take(self, step):
        if "entity" in step:
            self.raw[step["entity"]] = step["state"]
            if self.hass:
                self.hass.states.async_set(step["entity"], step["state"])
        elif "here" in step:
            choice = {"entity_id": HERE, "option": step["here"]}
            await self.hass.services.async_call("select", "select_option", choice, blocking=True)
        elif "isPhoneUp" in step:
            self.is_phone_up = step["isPhoneUp"]
        elif "yaml" in step:
            (self.folder / "packages/discreet.yaml").write_text(step["yaml"], encoding="utf8")
        elif step.get("power") == "on":
            await self.start()
        elif step.get("power") == "off":
            await self.stop()

    async def stop(self):
        await self.hass.async_add_executor_job(recorder.get_instance(self.hass).block_till_done)
        await self.hass.async_stop(force=True)
        self.hass = None

    def look(self):
        shown = {state.entity_id: state for state in self.hass.states.async_all(["sensor", "select"])}
        memory = shown.pop(MONITOR).attributes["memory"]
        self.attributes = {entity: dict(state.attributes) for entity, state in shown.items()}
        return {
            "answers": [belief["answer"] for belief in memory["beliefs"]],
            "misfitAt": memory["misfitAt"],
            "states": {entity: state.state for entity, state in shown.items()},
        }


def live(folder, scenario, traveller):
    hub, moments, steps = Hub(folder, scenario), [], iter(scenario["steps"])

    async def until_power_is_off():
        for step in steps:
            asyncio.get_running_loop().jump_to(step["time"])
            await hub.settle()
            await hub.take(step)
            await hub.settle()
            if hub.hass:
                moments.append({"time": step["time"], **hub.look()})
            elif "power" in step:
                return True
        await hub.stop()

    # Each boot has a loop of its own, or the timers of the last would go on firing.
    while asyncio.run(until_power_is_off(), loop_factory=lambda: JumpingLoop(traveller)):
        pass
    with closing(sqlite3.connect(folder / "home-assistant_v2.db")) as database:
        recorded = [entity for (entity,) in database.execute("select entity_id from states_meta")]
    return {"moments": moments, "sent": hub.sent, "attributes": hub.attributes, "recorded": recorded}


def run(scenario):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "packages").mkdir()
        (folder / "packages/discreet.yaml").write_text(scenario["yaml"], encoding="utf8")
        (folder / "configuration.yaml").write_text(
            f"homeassistant:\n  time_zone: {scenario['timeZone']}\n  packages: !include_dir_named packages\n"
        )
        command = ["-m", "homeassistant", "--script", "check_config", "--config", name, "--fail-on-warnings"]
        check = subprocess.run([sys.executable, *command], capture_output=True, text=True)
        errors = Errors()
        logging.getLogger().addHandler(errors)
        with time_machine.travel(scenario["steps"][0]["time"] / 1000, tick=False) as traveller:
            result = live(folder, scenario, traveller)
        logging.getLogger().removeHandler(errors)
        return {**result, "errors": errors.lines, "check": check.returncode and check.stdout + check.stderr}


json.dump([run(scenario) for scenario in json.load(sys.stdin)], sys.stdout)
