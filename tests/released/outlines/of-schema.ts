import { note, type Outline } from './outline.js';

const BOUNDS = ['minLength', 'maxLength', 'minimum', 'maximum', 'minItems', 'maxItems', 'format'];

/**
 * Notes each field of a JSON Schema. A reference is followed in `definitions`, or else stands as its name.
 * `withBounds` adds what makes a value of the right type too long or too large.
 */
export function noteSchema(outline: Outline, path: string, schema, options = {}): void {
  const { definitions = {}, withBounds = false } = options;
  const within = (path: string, schema: unknown) => noteSchema(outline, path, schema, options);
  if (schema.$ref) {
    const name = schema.$ref.split('/').at(-1);
    return definitions[name] ? within(path, definitions[name]) : note(outline, path, name);
  }
  const alternatives = schema.anyOf ?? schema.oneOf ?? schema.allOf;
  if (alternatives) return alternatives.forEach((each) => within(path, each));

  const values = schema.enum ?? ('const' in schema ? [schema.const] : undefined);
  note(
    outline,
    path,
    ...(values?.map((value) => JSON.stringify(value)) ?? [schema.type ?? 'unknown'].flat())
  );
  for (const bound of withBounds ? BOUNDS : [])
    if (bound in schema) note(outline, path, `${bound} ${schema[bound]}`);
  if (schema.items) within(`${path}[]`, schema.items);
  for (const [key, field] of Object.entries(schema.properties ?? {}))
    within(`${path}.${key}${schema.required?.includes(key) ? '' : '?'}`, field);
}
