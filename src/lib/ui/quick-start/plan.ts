import type { Audit } from '$lib/engine/audit/audit.js';
import type { Shell } from '$lib/engine/audit/quick-start.js';
import { fixed } from '$lib/report/format.js';
import type { Change } from '$lib/engine/audit/changes.js';
import { newId } from '$lib/storage/ids.js';

export interface Plan {
  readonly changes: readonly Change[];
  /** What will be made and what will be kept, for the auditor to read first. */
  readonly lines: readonly string[];
}

const squareFeet = (area = 0) => `${fixed(area)} ft²`;

/** Fills only what is blank or empty. */
export function planOf({ building = {} }: Audit, shell: Shell): Plan {
  const changes: Change[] = [];
  const lines: string[] = [];
  const [foundation] = shell.foundations;
  const perimeter = foundation?.perimeterFt ? `, ${foundation.perimeterFt} ft around` : '';
  const made = {
    walls: `Four walls, ${squareFeet(shell.walls.reduce((total, wall) => total + wall.grossAreaFt2, 0))} in all`,
    attics: `An attic of ${squareFeet(shell.attics[0]?.areaFt2)}`,
    foundations: `A foundation of ${squareFeet(foundation?.areaFt2)}${perimeter}`
  };
  for (const list of ['walls', 'attics', 'foundations'] as const) {
    const isEmpty = !building[list]?.length;
    lines.push(isEmpty ? made[list] : `The ${list} that you entered stay, and none is added`);
    for (const part of isEmpty ? shell[list] : [])
      changes.push({ op: 'add', path: ['building', list], item: { id: newId(), ...part } });
  }
  if (building.floorAreaFt2 === undefined) {
    changes.push({ op: 'set', path: ['building', 'floorAreaFt2'], value: shell.floorAreaFt2 });
    lines.push(`A floor area of ${squareFeet(shell.floorAreaFt2)}`);
  } else {
    lines.push(
      `Your floor area of ${squareFeet(building.floorAreaFt2)} stays; these sizes give ${squareFeet(shell.floorAreaFt2)}`
    );
  }
  return { changes, lines };
}
