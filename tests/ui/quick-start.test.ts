import { expect, test } from 'vitest';
import { emptyAudit, parseAudit, type Audit } from '$lib/engine/audit/audit.js';
import { shellOf, type Box } from '$lib/engine/audit/quick-start.js';
import { applyChanges } from '$lib/engine/audit/changes.js';
import { planOf } from '$lib/ui/quick-start/plan.js';

const BOX: Box = {
  lengthFt: 40,
  widthFt: 25,
  stories: 2,
  ceilingHeightFt: 8,
  front: 'east',
  foundation: 'slab'
};

test('the length runs along the front and the back', () => {
  expect(shellOf(BOX)).toEqual({
    floorAreaFt2: 2000,
    walls: [
      { name: 'North wall', facing: 'north', grossAreaFt2: 400 },
      { name: 'East wall', facing: 'east', grossAreaFt2: 640 },
      { name: 'South wall', facing: 'south', grossAreaFt2: 400 },
      { name: 'West wall', facing: 'west', grossAreaFt2: 640 }
    ],
    attics: [{ name: 'Attic', areaFt2: 1000 }],
    foundations: [{ name: 'Foundation', type: 'slab', areaFt2: 1000, perimeterFt: 130 }]
  });
});

test('a house at an angle gets azimuths', () => {
  const { walls } = shellOf({ ...BOX, front: 'southwest' });
  expect(walls.map(({ azimuthDeg, grossAreaFt2 }) => [azimuthDeg, grossAreaFt2])).toEqual([
    [45, 640],
    [135, 400],
    [225, 640],
    [315, 400]
  ]);
});

test('an exposed floor has no perimeter', () => {
  expect(shellOf({ ...BOX, foundation: 'openExposedFloor' }).foundations[0]).not.toHaveProperty(
    'perimeterFt'
  );
});

test('what is already entered is kept, and the plan says so', () => {
  const building = { floorAreaFt2: 1900, attics: [{ id: 'mine', areaFt2: 700 }] };
  const audit: Audit = { ...emptyAudit(), building };
  const { changes, lines } = planOf(audit, shellOf(BOX));
  const after = parseAudit(applyChanges(audit, changes)).building;
  expect(after).toMatchObject(building);
  expect([after?.walls?.length, after?.foundations?.length]).toEqual([4, 1]);
  expect(lines).toContain('The attics that you entered stay, and none is added');
  expect(lines).toContain('Your floor area of 1,900 ft² stays; these sizes give 2,000 ft²');
});
