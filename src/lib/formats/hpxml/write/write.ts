// An audit as HPXML 4.2: the house as it is, the house as proposed, and the package between them.
import type { Audit } from '../../../engine/audit/audit.js';
import type { ResolvedAudit } from '../../../engine/audit/resolved-audit.js';
import { periodsOf } from '../../../engine/bills/periods.js';
import type { House } from '../../../engine/audit/house.js';
import { inForce } from '../../../engine/calibration/accepted.js';
import { recordOf } from '../../../engine/finalize.js';
import { enteredIn, outcomeOf } from '../../../engine/outcome.js';
import { InputError, inputErrorFrom } from '../../../engine/input-error.js';
import { assembliesOf } from '../../../engine/models/assemblies.js';
import { resolveAudit } from '../../../engine/review.js';
import { candidatesOf, studyOf } from '../../../engine/study.js';
import { ENGINE_VERSION } from '../../../engine/version.js';
import { ifAny, writeXml, type Tree } from '../../xml/write.js';
import { CARRIED } from '../extension.js';
import { FUEL_WORDS, PROGRAM_NAME } from '../vocabulary.js';
import { writeDetails } from './details.js';
import { extension, identified, to, type Stage } from './parts.js';
import { buildingIdOf, writeProject } from './project.js';

const UNIT_WORDS = { therms: 'therms', ccf: 'ccf', Mcf: 'Mcf', kWh: 'kWh', gallons: 'gal', cords: 'cords' };

/** HPXML wants a first and a last name. */
function writeCustomer({ job }: Audit): Tree | undefined {
  const names = job?.clientName?.trim().split(/\s+/) ?? [];
  if (!names[0]) return undefined;
  const Person = {
    ...identified('Customer'),
    Name: { FirstName: names.slice(0, -1).join(' '), LastName: names.at(-1) },
    Telephone: ifAny({ TelephoneNumber: job?.phone }),
    Email: ifAny({ EmailAddress: job?.email })
  };
  return { CustomerDetails: { Person } };
}

const customerOf = (audit: Audit) => writeCustomer(audit) && to('Customer');

function writeBuilding(audit: Audit, stage: Stage, isProposed: boolean): Tree {
  const { job = {} } = audit;
  const Address = ifAny({
    Address1: job.street,
    CityMunicipality: job.city,
    StateCode: job.state,
    ZipCode: /^\d{5}(-\d{4})?$/.test(job.zipCode ?? '') ? job.zipCode : undefined
  });
  return {
    BuildingID: { '@id': buildingIdOf(stage) },
    CustomerID: customerOf(audit),
    Site: Address && { SiteID: { '@id': `${stage.prefix}Site` }, Address },
    ProjectStatus: isProposed
      ? { EventType: 'proposed workscope' }
      : { EventType: 'audit', Date: job.visitDate || undefined },
    BuildingDetails: writeDetails(audit, stage),
    ...extension(isProposed ? undefined : job, CARRIED.job)
  };
}

function writeConsumption(audit: Audit, { bills }: ResolvedAudit, existing: Stage): Tree | undefined {
  const meters = bills.meters.filter((meter) => periodsOf(meter).length > 0);
  if (meters.length === 0) return undefined;
  const ConsumptionInfo = meters.map((meter) => ({
    UtilityID: {},
    ConsumptionType: {
      Energy: { FuelType: FUEL_WORDS[meter.fuel][0], UnitofMeasure: UNIT_WORDS[meter.unit] }
    },
    ConsumptionDetail: periodsOf(meter).map(({ start, end, usage, estimated, costUsd }) => ({
      Consumption: usage,
      StartDateTime: `${start}T00:00:00`,
      EndDateTime: `${end}T00:00:00`,
      ReadingType: estimated ? 'estimate' : undefined,
      ConsumptionCost: costUsd ?? undefined
    })),
    ...extension(
      {
        name: meter.name,
        endUse: meter.endUse,
        baseLoadPerMonth: meter.baseLoadPerMonth,
        degreeDayBaseF: meter.degreeDayBaseF
      },
      CARRIED.meter
    )
  }));
  return {
    BuildingID: to(buildingIdOf(existing)),
    CustomerID: customerOf(audit) ?? {},
    ConsumptionDetails: { ConsumptionInfo },
    ...extension(audit.bills, CARRIED.bills)
  };
}

/** The package that the audit's report shows, and the house with it installed. */
function proposalOf(audit: Audit, existing: Stage) {
  const { inputs, result } = recordOf(audit);
  const { chosen } = outcomeOf(result);
  const { candidates } = candidatesOf(inForce(studyOf(inputs)));
  const house = chosen.measures
    .flatMap(({ parts }) => parts.flatMap((part) => candidates.filter(({ id }) => id === part.id)))
    .reduce(
      (current, candidate) => candidate.apply(current, enteredIn(result).before.energy) as House,
      existing.house
    );
  const { terrain, shelter, partitionAreaFt2, furnitureLbPerFt2, operation, airLeakage } = existing.entered;
  const entered = {
    terrain,
    shelter,
    partitionAreaFt2,
    furnitureLbPerFt2,
    operation,
    airLeakage: { beforeCfm: airLeakage?.beforeCfm, steady: airLeakage?.steady }
  };
  return { chosen, stage: { ...existing, house, entered, prefix: 'Proposed' } };
}

/**
 * Without weather there is no package, and the file holds only the house as it is.
 * Throws an `InputError` that lists whatever else the audit still needs.
 */
export function writeHpxml(audit: Audit, createdAt = new Date()): { text: string; warnings: string[] } {
  if (audit.buildingType === 'multifamily')
    throw new InputError('Only a house can be exported as HPXML. Export this building as a Sillbox audit.');
  // Descriptions become R-values by the tables of `neat`, whichever model the audit names.
  const { audit: resolved, findings, climate } = resolveAudit(audit, 'neat');
  const faults = findings.filter(({ severity, path }) => severity !== 'question' && path[0] !== 'weather');
  if (faults.length > 0) throw inputErrorFrom(faults.map(({ message }) => message));
  const existing: Stage = {
    house: resolved.building,
    entered: audit.building ?? {},
    assemblies: assembliesOf(resolved.library),
    prefix: ''
  };
  const proposal = climate && proposalOf(audit, existing);
  const text = writeXml('HPXML', {
    '@xmlns': 'http://hpxmlonline.com/2023/09',
    '@schemaVersion': '4.2',
    XMLTransactionHeaderInformation: {
      XMLType: 'HPXML',
      XMLGeneratedBy: PROGRAM_NAME,
      CreatedDateAndTime: createdAt.toISOString(),
      Transaction: 'create'
    },
    SoftwareInfo: {
      SoftwareProgramUsed: PROGRAM_NAME,
      SoftwareProgramVersion: ENGINE_VERSION,
      ...extension(audit, CARRIED.audit)
    },
    Customer: writeCustomer(audit),
    Building: [writeBuilding(audit, existing, false), proposal && writeBuilding(audit, proposal.stage, true)],
    Project: proposal && writeProject(proposal.chosen, audit.name, existing, proposal.stage),
    Consumption: writeConsumption(audit, resolved, existing)
  });
  return {
    text,
    warnings: proposal
      ? []
      : ['The audit has no weather, so the file holds the house as it is and no measures.']
  };
}
