// An outline gives what each path may hold. As text it has one sorted line for each, which reads well in a diff.

export type Outline = Map<string, Set<string>>;

export function note(outline: Outline, path: string, ...members: string[]): void {
  outline.set(path, new Set([...(outline.get(path) ?? []), ...members]));
}

export const lineOf = (path: string, members: Iterable<string>): string =>
  `${path} = ${[...members].sort().join(' | ')}`;

export const textOf = (outline: Outline): string =>
  [...outline]
    .map(([path, members]) => `${lineOf(path, members)}\n`)
    .sort()
    .join('');

export const outlineIn = (text: string): Outline =>
  new Map(
    [...text.matchAll(/^(.+?) = (.*)$/gm)].map(([, path, members]) => [path, new Set(members.split(' | '))])
  );

/** What the first has and the second lacks. */
export const without = (first: Outline, second: Outline): Outline =>
  new Map(
    [...first]
      .map(
        ([path, members]) =>
          [path, new Set([...members].filter((each) => !second.get(path)?.has(each)))] as const
      )
      .filter(([, members]) => members.size > 0)
  );

/** As a diff shows them. */
export const changesText = (gone: Outline, added: Outline): string =>
  textOf(gone).replace(/^(?=.)/gm, '- ') + textOf(added).replace(/^(?=.)/gm, '+ ');
