// The changes that put bills which were read into an audit.
import type { Audit } from '$lib/engine/audit/audit.js';
import type { Change } from '$lib/engine/audit/changes.js';
import type { Meter, ResolvedAudit } from '$lib/engine/audit/resolved-audit.js';
import { inDateOrder } from '$lib/engine/bills/periods.js';
import { sum } from '$lib/engine/numbers.js';
import { enteredBills } from '$lib/formats/bills/entered.js';
import type { ReadMeter } from '$lib/formats/bills/reading.js';
import { newId } from '$lib/storage/ids.js';

export const [AS_NEW, LEFT_OUT] = ['new', 'none'];

export interface Placement {
  readonly meter: ReadMeter;
  /** `AS_NEW`, `LEFT_OUT`, or the id of the audit's meter that it joins. */
  readonly target: string;
  /** How many dwelling units it serves, if it is part of a sample. */
  readonly sampledUnits?: number;
}

const METERS = ['bills', 'meters'];

/** The audit's meters that these bills could join. */
export const metersLike = ({ fuel, unit, delivered }: ReadMeter, meters: readonly Meter[]): Meter[] =>
  meters.filter(
    (meter) =>
      meter.fuel === fuel &&
      (meter.periods.length === 0 || (meter.unit === unit && meter.delivered === delivered))
  );

/** A house's bills most likely go on its meter. A building's may as well be another dwelling's. */
export function likelyTarget(
  meter: ReadMeter,
  all: readonly ReadMeter[],
  { bills, buildingType }: ResolvedAudit
): string {
  const like = metersLike(meter, bills.meters);
  const isAlone = all.filter(({ fuel }) => fuel === meter.fuel).length === 1 && like.length === 1;
  const match =
    isAlone && (buildingType !== 'multifamily' || like[0]?.periods.length === 0)
      ? like[0]
      : like.find(({ name }) => !isAlone && name === meter.name);
  return match?.id ?? AS_NEW;
}

/** The bills on a meter that share days with those read, and so give way to them. */
export function replacedBills(read: ReadMeter, { periods }: Meter): Meter['periods'] {
  const bills = enteredBills(read.periods);
  return inDateOrder(periods).filter(({ start, end }, index, all) => {
    const from = start ?? all[index - 1]?.end ?? end;
    return bills.some((bill) => bill.start < end && from < bill.end);
  });
}

function endUseOf({ fuel }: ReadMeter, { buildingType, building }: ResolvedAudit) {
  if (buildingType === 'multifamily' || fuel !== 'electricity') return {};
  if (building.heatingSystems.some((system) => system.fuel === fuel)) return {};
  return { endUse: building.coolingSystems.length > 0 ? 'cooling' : 'all' };
}

export function changesFor(
  placements: readonly Placement[],
  document: Audit,
  audit: ResolvedAudit,
  dwellingUnits: number
): Change[] {
  const kept = placements.filter(({ target }) => target !== LEFT_OUT);
  const meters = audit.bills.meters;
  // A fuel's sampled meters, old and new, share the building between them.
  const samples = [
    ...meters.filter(({ id }) => !kept.some(({ target, sampledUnits }) => target === id && sampledUnits)),
    ...kept.map(({ meter, sampledUnits }) => ({ fuel: meter.fuel, sampledUnits }))
  ];
  const shareOf = (fuel: string, sampledUnits: number) =>
    (sampledUnits * dwellingUnits) /
    sum(samples, (sample) => (sample.fuel === fuel ? (sample.sampledUnits ?? 0) : 0));
  const reshared = meters.flatMap(({ id, fuel, sampledUnits }): Change[] =>
    sampledUnits && kept.some((each) => each.sampledUnits && each.meter.fuel === fuel)
      ? [{ op: 'set', path: [...METERS, id, 'standsForUnits'], value: shareOf(fuel, sampledUnits) }]
      : []
  );
  const added = kept.flatMap(({ meter, target, sampledUnits }): Change[] => {
    const { name, fuel, unit, delivered } = meter;
    const periods = enteredBills(meter.periods).map((bill) => ({ id: newId(), ...bill }));
    const fields = {
      unit,
      ...(delivered ? { delivered } : {}),
      ...(sampledUnits ? { sampledUnits, standsForUnits: shareOf(fuel, sampledUnits) } : {})
    };
    const existing = meters.find(({ id }) => id === target);
    if (!existing)
      return [
        {
          op: 'add',
          path: METERS,
          item: { id: newId(), name, fuel, ...fields, ...endUseOf(meter, audit), periods }
        }
      ];
    const path = [...METERS, target, 'periods'];
    const replaced = new Set(replacedBills(meter, existing).map(({ id }) => id));
    const entered = document.bills?.meters?.find(({ id }) => id === target)?.periods ?? [];
    const later = (end: string) =>
      entered.find((bill) => !replaced.has(bill.id) && (bill.end ?? '') > end)?.id;
    return [
      ...Object.entries(fields).map(([key, value]): Change => ({
        op: 'set',
        path: [...METERS, target, key],
        value
      })),
      ...entered.filter(({ id }) => replaced.has(id)).map((item): Change => ({ op: 'remove', path, item })),
      ...periods.map((item): Change => ({ op: 'add', path, item, before: later(item.end) }))
    ];
  });
  return [...reshared, ...added];
}
