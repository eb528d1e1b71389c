// All that other programs may rely on: the library, the command line, the audit's fields, the HTTP API
// and the kinds of measure.
import { join } from 'node:path';
import { program } from '../../../src/cli/program.js';
import { auditJsonSchema } from '../../../src/lib/engine/audit/audit.js';
import { MEASURES } from '../../../src/lib/engine/measures/all-measures.js';
import { once } from '../../../src/lib/engine/memo.js';
import { openApiDocument } from '../../../src/lib/server/http/openapi.js';
import { API } from '../../../src/lib/sync/api/api.js';
import { ERROR_STATUS } from '../../../src/lib/sync/api/route.js';
import { FOLDER, type Release } from '../releases.js';
import { noteSchema } from './of-schema.js';
import { exportsOf, noteType } from './of-types.js';
import { changesText, note, outlineIn, textOf, without, type Outline } from './outline.js';

export const ADDITIONS_PATH = join(FOLDER, 'unreleased.txt');

function noteLibrary(outline: Outline): void {
  const exported = exportsOf('src/lib/index.ts');
  const named = new Map(exported.flatMap(({ name, type }) => (type ? [[type, name]] : [])));
  for (const { name, value, type } of exported) {
    if (value) noteType(outline, `export ${name}`, value, named);
    // The audit's fields are outlined from its JSON Schema.
    if (name === 'Audit') note(outline, 'type Audit', 'object');
    else if (type) noteType(outline, `type ${name}`, type, named);
  }
}

const choicesOf = ({ argChoices }, otherwise: string) =>
  argChoices?.map((choice) => JSON.stringify(choice)) ?? [otherwise];

function noteCommands(outline: Outline): void {
  for (const command of program.commands) {
    const path = `sillbox ${command.name()}`;
    note(outline, path, 'command');
    command.registeredArguments.forEach(({ required, variadic }, index) =>
      note(outline, `${path}(${index + 1})${required ? '' : '?'}`, variadic ? 'one or more' : 'one')
    );
    for (const option of command.options) {
      const flag = `${path} ${option.long}${option.mandatory ? '' : '?'}`;
      note(outline, flag, ...choicesOf(option, option.required ? 'value' : 'switch'));
      if (option.envVar) note(outline, `environment ${option.envVar}?`, `${path} ${option.long}`);
    }
  }
}

function noteRoutes(outline: Outline): void {
  const { paths, components } = openApiDocument();
  const { Audit, ...definitions } = components.schemas;
  const noteContent = (path: string, content = {}) => {
    for (const [type, { schema }] of Object.entries(content))
      noteSchema(outline, path, schema ?? { type }, { definitions });
  };
  for (const [address, operations] of Object.entries(paths)) {
    for (const [method, { operationId, parameters, requestBody, responses }] of Object.entries(operations)) {
      const path = `${method.toUpperCase()} ${address}`;
      note(outline, path, `${operationId}, for ${API[operationId].access}`);
      for (const { name, in: place, required, schema } of parameters)
        noteSchema(outline, `${path} ${place}:${name}${required ? '' : '?'}`, schema);
      noteContent(`${path} body`, requestBody?.content);
      noteContent(`${path} answer`, responses[200].content);
    }
  }
  note(
    outline,
    'HTTP answer.code',
    ...Object.entries(ERROR_STATUS).map(([code, status]) => `"${code}" ${status}`)
  );
}

export const surface = once((): Outline => {
  const outline: Outline = new Map();
  noteLibrary(outline);
  noteCommands(outline);
  noteSchema(outline, 'audit', auditJsonSchema());
  // It rises with the format, and shapes.ts watches that.
  outline.set('audit.formatVersion', new Set(['number']));
  noteRoutes(outline);
  for (const { kind } of MEASURES) note(outline, `measure ${kind}`, 'kind');
  return outline;
});

const isInput = (path: string) =>
  /^(audit|sillbox|type \w+Options)\b|\(\d+\)| (body|query:|path:)/.test(path);
/** Without its last field, argument, option or element. */
const parentOf = (path: string) => path.replace(/(\[\]|<\d+>|\(\d*\)|[. ][\w:$*-]+)\??$/, '');

/** Some additions break a caller too: an input that it must now give, and a value that it has no case for. */
function isBreaking([path, members]: [string, Set<string>], promised: Outline): boolean {
  if (!promised.has(path)) return isInput(path) && !path.endsWith('?') && promised.has(parentOf(path));
  // An older app checks each answer against the choices that it knows.
  return !isInput(path) && (path.includes(' answer') || [...members].some((each) => !each.startsWith('"')));
}

/** A message for each release whose callers would be broken. */
export function brokenPromises(
  now: Outline,
  releases: readonly Pick<Release, 'version' | 'text'>[]
): string[] {
  return releases.flatMap(({ version, text }) => {
    const promised = outlineIn(text('surface.txt'));
    const breaking = new Map([...without(now, promised)].filter((each) => isBreaking(each, promised)));
    const changes = changesText(without(promised, now), breaking);
    return changes
      ? `This breaks a promise: whatever release ${version} made public is kept for ever. Put it back, and add what is new beside it. See docs/upgrades.md.\n${changes}`
      : [];
  });
}

/** Without new measures, so that adding one touches its own file and its list alone. */
export const additions = (now: Outline, latest: Pick<Release, 'text'>): string =>
  textOf(without(now, outlineIn(latest.text('surface.txt')))).replace(/^measure .*\n/gm, '');
