// One Home Assistant package that runs the monitor with no add-on or custom code.

import { Document } from 'yaml';
import { NEVER_DETECTED } from '../../analysis/agreement.ts';
import { copyShowsSecretRule } from '../../analysis/explain/carers-copy.ts';
import { leaningsOf } from '../../analysis/leanings.ts';
import { type Standings, standingsOf, statedWishes, whyNotPromised } from '../../analysis/standings.ts';
import { judgeSelection } from '../../analysis/verdicts.ts';
import { valueAt } from '../../collections/caches.ts';
import { sumOf } from '../../collections/lists.ts';
import { slugsOf } from '../../monitor/entities.ts';
import { type Program, programOf } from '../../monitor/program.ts';
import { warningsAbout } from '../../plan/drawing-warnings.ts';
import { namesOf } from '../../plan/names.ts';
import type { Plan } from '../../plan/plan.ts';
import { sensorsOf } from '../../plan/selection.ts';
import { describeWish, enabledWishes, isKeptFromCarer, isSecret } from '../../plan/wishes.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { InputError } from '../../text/input-error.ts';
import { listOf } from '../../text/words.ts';
import { machineOf } from './machine.ts';
import { entitiesOf, HUB_NOTIFICATIONS, parseNotifyService } from './names.ts';
import { type Wording, wordingOf } from './wording.ts';

export interface HubPackage {
  /** The package, and a card to paste into a dashboard. Both are YAML. */
  yaml: string;
  card: string;
  /** For whoever installs it. These may name a secret, and so are not in the file. */
  warnings: string[];
}

/** A hub renders templates in its one thread, and a step can visit every arc several times. */
const MOST_ARCS = 12_000;

const MONITOR = 'sensor.discreet_monitor';
const HERE = 'select.discreet_here_now';
const [HERE_EVENT, SENT_EVENT] = ['discreet_here', 'discreet_sent'];

/** Judges the selection first, so that what it does not keep is marked. */
export async function exportPackage(
  plan: Plan,
  selection: readonly string[],
  notify: string | undefined,
  run: RunOptions,
): Promise<HubPackage> {
  const service = parseNotifyService(notify);
  const program = programOf(plan, selection);
  checkSize(plan, program);
  const entities = entitiesOf(plan, sensorsOf(plan, selection));
  const verdicts = await judgeSelection(plan, selection, run);
  const standings = standingsOf(statedWishes(plan), verdicts, await leaningsOf(plan, selection, run));

  const watched = program.sensors.map(({ id }) => valueAt(entities, id));
  const { template, version } = machineOf(program, watched);
  const memory = `{% set memory = state_attr('${MONITOR}', 'memory') %}
{% set memory = memory if memory is mapping and memory.get('version') == '${version}' else none %}\n`;
  const wording = wordingOf(plan, program, standings);
  const answers = answerSensors(wording, memory);
  // That a sensor has been silent is more than a carer may learn, if anything is kept from the carer alone.
  const silenceTo = enabledWishes(plan).some(isKeptFromCarer) ? HUB_NOTIFICATIONS : service;
  const config = {
    recorder: {
      exclude: { entities: [...entities.values(), MONITOR], event_types: [HERE_EVENT, SENT_EVENT] },
    },
    automation: [postman(wording, memory, service, silenceTo)],
    template: [
      ...(answers.length > 0 ? [{ sensor: answers }] : []),
      hereSelect(wording),
      machineBlock(watched, template),
    ],
  };
  return {
    yaml: yamlOf(config, headerOf(plan, wording, program, standings)),
    card: yamlOf(cardOf(wording, answers)),
    warnings: [...warningsAbout(plan, selection), ...warningsOf(plan, selection, standings, service)],
  };
}

function checkSize(plan: Plan, { trackers, routines, alerts }: Program): void {
  if (trackers.length === 0) throw new InputError('There is nothing to monitor. Add a must-know or an alert first.');
  const sizes = trackers.map(({ arcs }) => sumOf(arcs, ({ length }) => length));
  const size = sumOf(sizes, (one) => one);
  if (size <= MOST_ARCS) return;
  const largest = sizes.indexOf(Math.max(...sizes));
  const isLargest = ({ tracker }: { tracker: number }) => tracker === largest;
  const id = routines.find(isLargest)?.wish ?? alerts.find(isLargest)?.id;
  const [wish] = enabledWishes(plan).flatMap((wish) => (wish.id === id ? describeWish(plan, wish) : []));
  throw new InputError(
    `This plan is too large for a Home Assistant package: it needs ${size} steps, and the most is ${MOST_ARCS}. ` +
      `The wish that needs most is “${wish}”, with ${sizes[largest]}. Simplify it or switch it off.`,
  );
}

/** Takes every change of a sensor, since a filter would drop those from `unavailable`. */
const machineBlock = (entities: string[], template: string) => ({
  triggers: [
    ...(entities.length > 0 ? [{ id: 'row', trigger: 'state', entity_id: entities }] : []),
    { id: 'tick', trigger: 'time_pattern', minutes: '*' },
    { id: 'start', trigger: 'homeassistant', event: 'start' },
    { id: 'here', trigger: 'event', event_type: HERE_EVENT },
    { id: 'sent', trigger: 'event', event_type: SENT_EVENT },
  ],
  sensor: [{ ...identity(MONITOR), name: 'Discreet monitor', state: 'running', attributes: { memory: template } }],
});

function answerSensors({ answers }: Wording, memory: string) {
  const slugs = slugsOf(answers.map(({ name }) => name));
  return answers.map(({ tracker, name, rule }) => ({
    ...identity(`sensor.discreet_answer_${valueAt(slugs, name)}`),
    name: `{{ ${literal(name)} }}`,
    state: `${memory}{{ memory.beliefs[${tracker}].answer if memory else 'unsure' }}`,
    attributes: { yes_means: `{{ ${literal(rule)} }}` },
  }));
}

/** It keeps no choice, so it tells nobody where she was said to be. */
function hereSelect({ resident, places }: Wording) {
  const prompt = literal('Choose a place…');
  const options = `[${places.map(({ name }) => literal(name)).join(', ')}]`;
  const place = `{{ [${places.map(({ position }) => position)}][${options}.index(option)] if option in ${options} else -1 }}`;
  const select = {
    ...identity(HERE),
    name: `{{ ${literal(`${resident} is alone, and is now in`)} }}`,
    state: `{{ ${prompt} }}`,
    options: `{{ [${prompt}] + ${options} }}`,
    select_option: [{ event: HERE_EVENT, event_data: { place } }],
  };
  return { select: [select] };
}

/** Empties the outbox. A notice that cannot be sent stays there, and is tried again at the next step. */
function postman({ messages }: Wording, memory: string, service: string, silenceTo: string) {
  const outbox = `${memory}{{ memory.outbox if memory else [] }}`;
  const serviceOf = (about: string) => (about.startsWith('silent') ? silenceTo : service);
  // The hub's own notifications are Markdown.
  const asText = (about: string, text: string) =>
    serviceOf(about) === HUB_NOTIFICATIONS ? text.replace(/[\\`*_[\]<>&~]/g, '\\$&') : text;
  const lines = Object.entries(messages).map(([about, text]) => `  "${about}": ${literal(asText(about, text))}`);
  const message = `{% set messages = {\n${lines.join(',\n')}} %}
{{ repeat.item.clock }}. {{ 'Unsure, but it may be so: ' if repeat.item.isUnsure else '' }}{{ messages[repeat.item.about] }}
{{- ' This message can be a minute late.' if repeat.item.about.startswith('alert') else '' }}`;
  const action =
    silenceTo === service
      ? service
      : `{{ '${silenceTo}' if repeat.item.about.startswith('silent') else '${service}' }}`;
  const sequence = [
    { action, data: { title: 'Discreet', message } },
    { event: SENT_EVENT, event_data: { notice: '{{ repeat.item }}' } },
    // The monitor hears of it a moment later, and until then the next run would send it again.
    { wait_template: `${memory}{{ memory is none or repeat.item not in memory.outbox }}`, timeout: 10 },
  ];
  return {
    id: 'discreet_notifications',
    alias: 'Discreet notifications',
    mode: 'queued',
    max_exceeded: 'silent',
    trace: { stored_traces: 0 },
    triggers: [{ trigger: 'state', entity_id: MONITOR }],
    conditions: [
      { condition: 'template', value_template: `${memory}{{ memory is not none and memory.outbox != [] }}` },
    ],
    actions: [{ repeat: { for_each: outbox, sequence } }],
  };
}

const cardOf = ({ home }: Wording, answers: { default_entity_id: string }[]) => ({
  type: 'entities',
  title: oneLine(home),
  entities: [
    ...answers.flatMap(({ default_entity_id: entity }) => [
      { entity },
      { type: 'attribute', entity, attribute: 'yes_means', name: 'Yes means', icon: 'mdi:information-outline' },
    ]),
    { entity: HERE },
  ],
});

function headerOf(plan: Plan, { home }: Wording, { timeZone }: Program, standings: Standings): string[] {
  const unkept = enabledWishes(plan).filter(({ id }) => standings.get(id)?.status !== 'kept');
  return [
    `The monitor for ${oneLine(home)}, made by Discreet. Times are those of ${oneLine(timeZone)}.`,
    'Save it as packages/discreet.yaml, and restart Home Assistant. To change it, change the plan and export again.',
    NEVER_DETECTED,
    ...(unkept.some((wish) => !isSecret(wish))
      ? ['WARNING: some answers or alerts are not promised with these sensors. Each is marked “not promised”.']
      : []),
    ...(unkept.some(isSecret) ? ['WARNING: with these sensors, not all that should stay private is promised to.'] : []),
    '',
    'The recorder block keeps the sensors out of history. For a trial, take their lines out of it and restart.',
  ];
}

function warningsOf(plan: Plan, selection: readonly string[], standings: Standings, service: string): string[] {
  const warnings = [...standings.values()].flatMap((standing) => {
    const { enabled, title, provisos } = standing;
    const why = whyNotPromised(standing);
    if (!enabled) return [];
    return why
      ? `Not promised: ${title}. ${why}`
      : provisos.flatMap((one) => (one.isGrave ? `${title}: ${one.message}` : []));
  });
  const unnamed = sensorsOf(plan, selection).flatMap(({ id, entity }) => (entity ? [] : namesOf(plan).sensor(id)));
  if (unnamed.length > 0)
    warnings.push(
      `No entity id was given for ${listOf(unnamed)}. The hub must use the ones that the package makes up.`,
    );
  if (service === HUB_NOTIFICATIONS)
    warnings.push('No notify service was named, so alerts will show in the hub’s sidebar and reach no phone.');
  if (copyShowsSecretRule(plan))
    warnings.push(
      'A must-know or an alert is stated in terms of a private routine, so the package spells out its rule.',
    );
  return warnings;
}

const identity = (entity: string) => ({ unique_id: entity.replace(/^\w+\./, ''), default_entity_id: entity });

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]+/gu;

const oneLine = (text: string) => withoutIsolates(text).replace(UNPRINTABLE, ' ');

/** Someone's text as a string in Jinja, where nothing in it is code. */
const literal = (text: string) =>
  JSON.stringify(text.replace(UNPRINTABLE, ' ')).replace(
    /[\u202a-\u202e\u2066-\u2069]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16)}`,
  );

/** The hub reads YAML 1.1, in which a bare `on` is true and `10:00` is a number. */
function yamlOf(value: unknown, header: string[] = []): string {
  const document = new Document(value, { version: '1.1', aliasDuplicateObjects: false });
  document.commentBefore = header.map((line) => ` ${line}`).join('\n') || null;
  return document.toString({ lineWidth: 0, blockQuote: 'literal', directives: false });
}
