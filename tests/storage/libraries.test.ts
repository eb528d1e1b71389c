import { expect, test } from 'vitest';
import { emptyAudit, type Audit } from '$lib/engine/audit/audit.js';
import type { LibraryDocument } from '$lib/engine/library/library-spec.js';
import { libraryChanges } from '$lib/engine/library/library-changes.js';
import { applyLibrary } from '$lib/storage/apply-library.js';
import { createAudit } from '$lib/storage/audits.js';
import { applyChanges } from '$lib/engine/audit/changes.js';
import { changeLibrary, deleteLibrary, ensureDefaultLibrary, STARTER_ID } from '$lib/storage/libraries.js';
import { FINAL, open } from './device.js';

const wallMaterials = (names: Record<string, string>): LibraryDocument => ({
  insulation: Object.entries(names).map(([id, name]) => ({ id, name, use: 'wallInsulation', r: 3 }))
});

test('a chosen material is followed by name, then by id, and otherwise falls to the default with a note', () => {
  const audit: Audit = {
    ...emptyAudit(),
    library: wallMaterials({ a: 'Cellulose', b: 'Foam', c: 'Wool' }),
    building: {
      walls: ['a', 'b', 'c', 'none'].map((addInsulation) => ({ id: addInsulation, addInsulation }))
    }
  };
  const { changes, notes } = libraryChanges(
    audit,
    wallMaterials({ a: 'Fiberglass', b: 'Spray foam', z: 'CELLULOSE' })
  );
  expect(applyChanges(audit, changes).building?.walls?.map((wall) => wall.addInsulation)).toEqual([
    'z',
    'b',
    undefined,
    'none'
  ]);
  expect(notes).toEqual(['Wall 2: Foam becomes Spray foam.', 'Wall 3: Wool becomes Fiberglass.']);
});

test('a finalized audit keeps its library', async () => {
  const db = open();
  const ids = [
    (await createAudit(db, emptyAudit())).id,
    (await createAudit(db, { ...emptyAudit(), final: FINAL })).id
  ];
  expect(await Promise.all(ids.map((id) => applyLibrary(db, id, { name: 'New' })))).toEqual([true, false]);
  expect((await db.audits.bulkGet(ids)).map((stored) => stored?.document.library?.name)).toEqual([
    'New',
    undefined
  ]);
});

test('edits to different fields of a library both hold, and the default cannot be deleted', async () => {
  const db = open();
  await ensureDefaultLibrary(db, {});
  const set = (key: string, value: number) =>
    changeLibrary(db, STARTER_ID, [{ op: 'set', path: ['library', 'economics', key], value }]);
  await Promise.all([set('minimumSir', 1.5), set('discountRatePercent', 4), ensureDefaultLibrary(db, {})]);
  await expect(deleteLibrary(db, STARTER_ID)).rejects.toThrow('It is the default');
  expect(await db.libraries.toArray()).toMatchObject([
    { document: { economics: { minimumSir: 1.5, discountRatePercent: 4 } } }
  ]);
});
