import { expect, test } from 'vitest';
import { auditSpec, emptyAudit, type Audit } from '$lib/engine/audit/audit.js';
import { resolveAudit } from '$lib/engine/review.js';
import type { Fields, Path } from '$lib/engine/spec/spec.js';
import { applyChanges } from '$lib/engine/audit/changes.js';
import { sectionsOf } from '$lib/ui/audit/sections.js';
import { duplicate } from '$lib/ui/forms/duplicate.js';
import { containerAt, isContainer, placed } from '$lib/ui/forms/layout.js';
import { newItem } from '$lib/ui/forms/new-item.js';
import { referrersTo } from '$lib/ui/forms/referrers.js';
import { itemSummary, partSummary } from '$lib/ui/forms/summaries.js';
import { photosAt } from '$lib/ui/photos/subjects.js';
import { safetyOf } from '$lib/ui/safety/outcomes.js';

const withBuilding = (building: Audit['building']): Audit => ({ ...emptyAudit(), building });

function leaves(fields: Fields, parent: Path, shown: (fields: Fields, path: Path) => Fields): string[] {
  return Object.entries(shown(fields, parent)).flatMap(([key, spec]) => {
    const path = [...parent, key];
    return isContainer(spec)
      ? leaves(spec.fields, spec.kind === 'list' ? [...path, 'item'] : path, shown)
      : path.join('.');
  });
}

test.each([
  ['house', 'multifamily'],
  ['multifamily', 'building']
] as const)(
  'every field of a %s audit is on exactly one form, but for those with screens of their own',
  (type, unused) => {
    const {
      buildingType,
      calibration,
      photos,
      decisions,
      signature,
      [unused]: other,
      ...entered
    } = auditSpec.fields;
    const onForm = (fields: Fields, path: Path) =>
      Object.fromEntries(placed(fields, path).map(({ key, spec }) => [key, spec]));
    const onForms = sectionsOf({ buildingType: type })
      .flatMap(({ paths }) => paths)
      .flatMap((path) => {
        const { kind, fields } = containerAt(path);
        return leaves(fields, kind === 'list' ? [...path, 'item'] : path, onForm);
      });
    expect(onForms.sort()).toEqual(leaves(entered, [], (fields) => fields).sort());
  }
);

test.each([
  [[], { role: 'primary' }],
  [[{ id: 'a' }], { role: 'secondary' }],
  [[{ id: 'a', sharePercent: 80 }], { role: 'secondary', sharePercent: 20 }]
])('beside %j a new heating system starts as %j', (heatingSystems, start) => {
  expect(newItem(withBuilding({ heatingSystems }), ['building', 'heatingSystems'])).toStrictEqual({
    id: expect.any(String),
    ...start
  });
});

test('references to a wall are found, but not those to another thing with its id', () => {
  const audit = withBuilding({
    walls: [{ id: '1' }, { id: '2' }],
    windows: [
      { id: 'a', wallId: '1' },
      { id: 'b', wallId: '2' }
    ],
    doors: [{ id: 'a', name: 'Front door', wallId: '1' }],
    coolingSystems: [{ id: '1' }],
    heatingSystems: [{ id: 'a', replacesCoolingId: '1' }]
  });
  const referrers = referrersTo({ id: '1', name: 'Wall 1' }, audit, resolveAudit(audit).choices);
  expect(referrers.map(({ owner }) => owner)).toEqual(['Window 1', 'Front door']);
});

test('a copy of a wall follows it, and can bring copies of its own windows', () => {
  const north = { id: 'n', name: 'North', grossAreaFt2: 290 };
  const audit = withBuilding({
    walls: [north, { id: 's' }],
    windows: [
      { id: 'a', wallId: 'n', widthIn: 32 },
      { id: 'b', wallId: 's' }
    ]
  });
  const copied = (withOpenings: boolean) =>
    applyChanges(audit, duplicate(audit, ['building', 'walls'], north, withOpenings)?.changes ?? []).building;
  expect(copied(false)?.windows).toHaveLength(2);
  const { walls = [], windows = [] } = copied(true) ?? {};
  expect(walls).toEqual([
    north,
    { id: expect.any(String), name: 'North (copy)', grossAreaFt2: 290 },
    { id: 's' }
  ]);
  expect(windows.slice(2)).toEqual([{ id: expect.any(String), wallId: walls[1]?.id, widthIn: 32 }]);
});

test('the job shows its own photos, and those with no component to show them', () => {
  const subjects = [
    undefined,
    'building/walls/n',
    'building/walls/gone',
    'building/airLeakage',
    'constructor'
  ];
  const { audit } = resolveAudit({
    ...withBuilding({ walls: [{ id: 'n' }] }),
    photos: subjects.map((subject, index) => ({ id: `${index}`, sha256: 'x', subject }))
  });
  const idsAt = (...path: string[]) => photosAt(audit, path).map(({ id }) => id);
  expect(idsAt('job')).toEqual(['0', '2', '4']);
  expect(idsAt('building', 'walls', 'n')).toEqual(['1']);
  expect(idsAt('building', 'airLeakage')).toEqual(['3']);
});

test('a failed appliance shows in an empty audit, even beside an impossible cost', () => {
  const appliances = [
    { id: 'a', type: 'oven' as const, coPpm: 900, fixCostUsd: -5 },
    { id: 'untyped', coPpm: 1 }
  ];
  const { findings } = safetyOf(resolveAudit({ ...emptyAudit(), safety: { combustion: { appliances } } }));
  expect(findings.map(({ id, outcome }) => [id, outcome])).toEqual([['appliance/a', 'fix']]);
});

const fieldsAt = (list: string) => placed(containerAt(list.split('.')).fields, [...list.split('.'), 'item']);

test.each([
  [
    'multifamily.levels',
    { name: 'First floor', level: 'first', unitAreaFt2: 6000, hallwayAreaFt2: 720 },
    'Area of the dwelling units: 6,000 ft² · Area of hallways: 720 ft²'
  ],
  ['multifamily.walls', { frontAreaFt2: 3240, leftAreaFt2: 1350 }, '4,590 ft²'],
  ['building.windows', { count: 3, widthIn: 32, frame: 'metal' }, 'How many: 3 · Width: 32 in · Metal'],
  [
    'bills.meters',
    { fuel: 'electricity', sampledUnits: 1, standsForUnits: 8, periods: [{}, {}] },
    'Electricity · 2 bills · a sample of 1 unit, standing for 8'
  ]
])('a folded item of %s says what its figures are', (list, item, summary) => {
  expect(itemSummary(fieldsAt(list), item, {})).toBe(summary);
});

test('a folded part names the measures that are on, and none that was switched off again', () => {
  const measures = fieldsAt('multifamily.boilers').filter(({ spec }) => spec.part === 'retrofit');
  const entered = { replace: true, newEfficiencyPercent: 88, tuneUp: false, tunedEfficiencyPercent: 79 };
  expect(partSummary(measures, entered, {})).toBe('Replace the boilers');
});
