// Expected values: the results of ORNL's 2021 engine in the reference data.
import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  suitsEvaporativeCooling,
  warmPeriodsAreDry
} from '../../src/lib/engine/physics/evaporative-cooling.js';
import { readClimate } from '../../src/lib/index.js';
import { KNOWN_CAUSES } from '../../tools/conformance/causes.js';
import { faultyHumidity } from '../../tools/conformance/faults.js';
import { checkAllCases } from '../../tools/conformance/neat.js';
import { DATA, hasData } from '../support/reference-data.js';

const share = (items, holds) => items.filter(holds).length / items.length;

describe.skipIf(!hasData)("against ORNL's engine", () => {
  let cases, rest;
  beforeAll(() => {
    cases = checkAllCases();
    rest = cases.filter(({ faults }) => faults.length === 0);
  });

  test('all 63 audits have its loads within 1% or 0.2 MMBtu, and its heating size within 2%', () => {
    expect(cases).toHaveLength(63);
    for (const { name, heatingLoad, coolingLoad, heatingSizeError } of cases) {
      for (const { ours, theirs } of [heatingLoad, coolingLoad])
        expect(Math.abs(ours - theirs), name).toBeLessThanOrEqual(Math.max(0.2, 0.01 * theirs));
      expect(Math.abs(heatingSizeError), name).toBeLessThanOrEqual(0.02);
    }
  });

  test('95% of the packages and of their measures agree, with no more than ten audits set aside', () => {
    expect(rest.length).toBeGreaterThanOrEqual(53);
    expect(share(rest, ({ comparison }) => comparison.agrees)).toBeGreaterThanOrEqual(0.95);
    expect(
      share(
        rest.flatMap(({ comparison }) => comparison.pairs),
        ({ agrees }) => agrees
      )
    ).toBeGreaterThanOrEqual(0.95);
  });

  test('the named causes are those of the differences that remain, no more and no fewer', () => {
    const found = new Set(
      rest.flatMap(({ name, differences }) => differences.map(({ kind }) => `${name} ${kind}`))
    );
    expect(found).toEqual(
      new Set(
        Object.entries(KNOWN_CAUSES).flatMap(([name, kinds]) =>
          Object.keys(kinds).map((kind) => `${name} ${kind}`)
        )
      )
    );
  });

  test('an audit is adjusted to its bills just when ORNL adjusts it', () => {
    for (const { name, result, reference } of cases)
      expect(result.adjusted !== undefined, name).toBe(reference.adjustedLines.length > 0);
  });

  test("68 stations pass NEAT's humidity test and 84 pass ORNL's faulty one; Boston gets no evaporative cooler", () => {
    const climates = readdirSync(`${DATA}/weather/wx`).map((file) =>
      readClimate(readFileSync(`${DATA}/weather/wx/${file}`))
    );
    expect(climates.filter((climate) => warmPeriodsAreDry(climate))).toHaveLength(68);
    expect(climates.filter((climate) => warmPeriodsAreDry(climate, faultyHumidity))).toHaveLength(84);
    const suited = climates.filter(suitsEvaporativeCooling).map(({ name }) => name);
    expect(suited).toContain('PHOENIX, AZ');
    expect(suited).not.toContain('BOSTON, MA');
  });
});
