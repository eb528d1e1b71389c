// A file's dwellings and common spaces as one multifamily building. docs/hpxml.md says how each part is read.
import type { MultifamilyDocument } from '../../../../engine/audit/multifamily/building.js';
import { at } from '../../../../engine/numbers.js';
import type { XmlElement } from '../../../xml/element.js';
import { numbered } from '../dwelling.js';
import type { Remarks } from '../remarks.js';
import { fansOf, readInfiltration } from './air.js';
import { readHotWater } from './hot-water.js';
import { readHvac } from './hvac.js';
import { placed, readLayout } from './layout.js';
import { merged } from './merge.js';
import { partsOf } from './parts.js';
import { floorsOf, roofsOf } from './roofs-and-floors.js';
import { readUse } from './use.js';
import { readWalls } from './walls.js';

export function readMultifamily(
  root: XmlElement,
  buildings: readonly XmlElement[],
  remarks: Remarks
): MultifamilyDocument {
  const { parts: read, frontDeg } = partsOf(root, buildings, remarks);
  const parts = placed(read);
  const { house } = parts.find(({ space }) => space === 'unit') ?? at(parts, 0);
  if (parts.length > 1)
    remarks.notice(
      "The file's dwellings were imported as one multifamily building. Their gains, hot water use, thermostat settings and air leakage are averaged, and like components are merged."
    );
  if (parts.some((part) => part.dwelling.details.first('BuildingSummary/extension/SchedulesFilePath')))
    remarks.about('household').add('assumed', 'the usual daily schedules, in place of the schedule files');
  return {
    ...readLayout(parts, remarks),
    frontAzimuthDeg: frontDeg,
    terrain: house.terrain,
    shelter: house.shelter,
    hallwaysConditioned: parts.some(({ space }) => space === 'hallway') || undefined,
    ...readWalls(parts, frontDeg),
    roofs: numbered('roof', merged(parts.flatMap(roofsOf))),
    floors: numbered('floor', merged(parts.flatMap(floorsOf))),
    infiltration: readInfiltration(parts, remarks),
    ventilationFans: numbered('fan', merged(parts.flatMap(fansOf))),
    ...readHvac(parts),
    ...readHotWater(parts),
    ...readUse(parts, remarks)
  };
}
