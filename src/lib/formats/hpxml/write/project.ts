import type { Component } from '../../../engine/audit/house.js';
import type { Saving } from '../../../engine/economics/appraisal.js';
import { titleOf } from '../../../engine/economics/candidates.js';
import type { EndUse } from '../../../engine/energy.js';
import { groupBy } from '../../../engine/lists.js';
import { rounded, sum } from '../../../engine/numbers.js';
import type { Package, PackageMeasure } from '../../../engine/result.js';
import { ifAny, type Tree } from '../../xml/write.js';
import { FUEL_WORDS, PROGRAM_NAME } from '../vocabulary.js';
import { LISTS, to, xmlId, type Stage } from './parts.js';

export const buildingIdOf = ({ prefix }: Pick<Stage, 'prefix'>): string => `${prefix}Building`;

const END_USE_WORDS: Partial<Record<EndUse, string>> = {
  heating: 'Heating',
  cooling: 'Cooling',
  hotWater: 'HotWater',
  lighting: 'Lighting',
  refrigeration: 'Appliance'
};

/** A year's savings of each fuel. HPXML's MBtu is a million Btu. */
function savingsOf(measures: readonly PackageMeasure[]): Tree {
  const mmBtuOf = (savings: readonly Saving[]) =>
    rounded(
      sum(savings, ({ mmBtuPerYear }) => mmBtuPerYear),
      3
    );
  const byFuel = groupBy(
    measures.flatMap(({ savings }) => savings),
    ({ fuel }) => fuel
  );
  return {
    EnergySavingsType: 'estimated',
    FuelSavings: [...byFuel].map(([fuel, savings]) => ({
      Fuel: FUEL_WORDS[fuel][0],
      Units: 'MBtu',
      TotalSavings: mmBtuOf(savings),
      TotalDollarSavings: rounded(
        sum(savings, ({ usdPerYear }) => usdPerYear),
        2
      ),
      EndUseSavings: [...groupBy(savings, ({ endUse }) => END_USE_WORDS[endUse] ?? 'Other')].map(
        ([EndUse, alike]) => ({ EndUse, EndUseValue: mmBtuOf(alike) })
      )
    }))
  };
}

/** A heat pump's cooling side has no element of its own. */
function componentsOf({ componentIds, components }: PackageMeasure, stage: Stage): Tree[] {
  const isTreated = (part: Component & { type?: string }) =>
    componentIds.includes(part.id) && components.includes(part.name);
  return LISTS.flatMap((list) =>
    (stage.house[list] as readonly (Component & { type?: string })[])
      .filter((part) => isTreated(part) && !(list === 'coolingSystems' && part.type === 'heatPump'))
      .map(({ id }) => to(xmlId(stage, list, id)))
  );
}

export function writeProject(
  chosen: Package,
  title: string | undefined,
  existing: Stage,
  proposed: Stage
): Tree {
  const safetyUsd = sum(chosen.measures, ({ group, costUsd }) => (group === 'healthAndSafety' ? costUsd : 0));
  const measures = chosen.measures.map((measure, index) => ({
    MeasureSystemIdentifiers: { SystemIdentifiersInfo: { '@id': `Measure${index + 1}` } },
    MeasureCode: measure.kind,
    MeasureDescription: titleOf(
      measure.label,
      measure.components.map((name) => ({ id: name, name }))
    ),
    EstimatedLife: rounded(measure.lifeYears),
    Cost: rounded(measure.costUsd, 2),
    EnergySavingsInfo: savingsOf([measure]),
    Status: 'Recommended',
    ReplacedComponents: ifAny({ ReplacedComponent: componentsOf(measure, existing) }),
    InstalledComponents: ifAny({ InstalledComponent: componentsOf(measure, proposed) }),
    extension: {
      [PROGRAM_NAME]: { group: measure.group, required: measure.required, sir: rounded(measure.sir, 2) }
    }
  }));
  return {
    ProjectID: { '@id': 'Project' },
    PreBuildingID: to(buildingIdOf(existing)),
    PostBuildingID: to(buildingIdOf(proposed)),
    ProjectDetails: {
      Title: title,
      ProjectStatus: { EventType: 'proposed workscope' },
      ProjectCost: {
        TotalCostHealthSafetyMeasures: rounded(safetyUsd, 2),
        TotalCostQualEnergyMeasures: rounded(chosen.costUsd - safetyUsd, 2)
      },
      EnergySavingsInfo: savingsOf(chosen.measures),
      Measures: ifAny({ Measure: measures }),
      extension: { [PROGRAM_NAME]: { sir: rounded(chosen.sir, 2) } }
    }
  };
}
