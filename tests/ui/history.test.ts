import fc from 'fast-check';
import { expect, test } from 'vitest';
import { emptyAudit, type Audit } from '$lib/engine/audit/audit.js';
import { applyChanges, type Change } from '$lib/engine/audit/changes.js';
import { beforeTyping, moved, NO_HISTORY, recorded, type Direction } from '$lib/ui/audit/history.js';

const WALLS = ['building', 'walls'];
const START: Audit = { ...emptyAudit(), building: { walls: [{ id: 'a' }, { id: 'b' }, { id: 'c' }] } };
const areaPath = (id: string) => [...WALLS, id, 'grossAreaFt2'];
const area = (id: string, value?: number): Change => ({ op: 'set', path: areaPath(id), value });
const wall = (op: 'add' | 'remove', id: string): Change => ({ op, path: WALLS, item: { id } });

class Tab {
  audit = START;
  history = NO_HISTORY;

  edit(...changes: Change[]) {
    this.history = recorded(this.history, this.audit, changes);
    this.receive(...changes);
  }

  receive(...changes: readonly Change[]) {
    this.audit = applyChanges(this.audit, changes);
  }

  move(direction: Direction) {
    const move = moved(this.history, direction, this.audit);
    this.history = move?.history ?? this.history;
    if (move && !move.overtaken) this.receive(...move.changes);
    return move;
  }
}

test('undo passes back through every state, order included, and redo forward again', () => {
  const id = fc.constantFrom('a', 'b', 'c', 'd');
  const change = fc.oneof(
    fc.tuple(id, fc.option(fc.nat(3), { nil: undefined })).map((given) => area(...given)),
    fc.tuple(fc.constantFrom('add', 'remove'), id).map((given) => wall(...given))
  );
  fc.assert(
    fc.property(fc.array(fc.array(change, { minLength: 1, maxLength: 3 })), (steps) => {
      const tab = new Tab();
      const states = [START, ...steps.map((changes) => (tab.edit(...changes), tab.audit))];
      const back = steps.map(() => (tab.move('undo'), tab.audit));
      expect(back).toEqual(states.slice(0, -1).reverse());
      expect(steps.map(() => (tab.move('redo'), tab.audit))).toEqual(states.slice(1));
    }),
    { seed: 62, numRuns: 300 }
  );
});

test("undo keeps another tab's edits to other fields", () => {
  const tab = new Tab();
  tab.edit(area('a', 90));
  tab.receive(area('b', 50));
  tab.move('undo');
  expect(tab.audit).toEqual(applyChanges(START, [area('b', 50)]));
});

test.each([
  ['a field', area('a', 90), area('a', 50)],
  ['an added item', wall('add', 'd'), area('d', 50)]
])('undo leaves alone %s that another tab has changed since', (_, ours, theirs) => {
  const tab = new Tab();
  tab.edit(ours);
  tab.receive(theirs);
  expect(tab.move('undo')?.overtaken).toBe(true);
  expect(tab.history).toEqual(NO_HISTORY);
});

test('typing continues a step only in its own field', () => {
  const typed = recorded(NO_HISTORY, START, [area('a', 9)], areaPath('a'));
  const audit = applyChanges(START, [area('a', 9)]);
  expect(beforeTyping(typed, audit, areaPath('a'))).toEqual([NO_HISTORY, START]);
  expect(beforeTyping(typed, audit, areaPath('b'))).toEqual([typed, audit]);
});

test('a new edit ends what could be redone', () => {
  const tab = new Tab();
  tab.edit(area('a', 90));
  tab.move('undo');
  tab.edit(area('b', 50));
  expect(tab.move('redo')).toBeUndefined();
});
