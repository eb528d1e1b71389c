import { flag, group, number, text } from '../spec/builders.js';

const co = (label: string, assume: number, help: string) =>
  number(label, { unit: 'ppm', assume, limits: [1, 10_000], help });
const AIR_FREE = 'Air-free. More than this fails.';
const AS_MEASURED = 'As measured. More than this fails.';
const seconds = (label: string, assume: number) =>
  number(label, { unit: 's', assume, limits: [1, 3600], help: 'Spillage that lasts longer fails.' });
const cfm = (label: string, assume: number, help: string) =>
  number(label, { unit: 'cfm', assume, limits: [0, 1000], help });

/**
 * None of these has been checked against the text of BPI-1200 or ASHRAE 62.2. They come from published summaries
 * and from memory, so each agency must confirm them against its own standard.
 */
export const safetyLimits = group('Health and safety limits', {
  confirmed: flag('Our agency has checked these limits against its standard', {
    help: 'They have not been checked against the text of BPI-1200 or ASHRAE 62.2. Results say so until you confirm them.'
  }),
  standard: text('Standard checked against', {
    when: { confirmed: [true] },
    help: 'Its name and edition, for the audit report.'
  }),
  ambientAdvisePpm: co('CO in the air: tell the occupant', 9, 'From this reading up.'),
  ambientElevatedPpm: co('CO in the air: elevated', 36, 'From this reading up, the source must be fixed.'),
  ambientStopPpm: co(
    'CO in the air: stop work',
    70,
    'From this reading up, leave the home and defer the job.'
  ),
  furnaceCoPpm: co('CO: furnace or boiler', 400, AIR_FREE),
  wallFurnaceCoPpm: co('CO: natural-draft wall furnace', 200, AIR_FREE),
  waterHeaterCoPpm: co('CO: water heater', 200, AIR_FREE),
  roomHeaterCoPpm: co('CO: room heater', 200, AIR_FREE),
  dryerCoPpm: co('CO: clothes dryer', 400, AIR_FREE),
  gasLogInWoodFireplaceCoPpm: co('CO: gas log in a wood fireplace', 400, AIR_FREE),
  ovenCoPpm: co('CO: oven or broiler', 225, AS_MEASURED),
  gasLogCoPpm: co('CO: gas log in a gas fireplace, or gas refrigerator', 25, AS_MEASURED),
  warmSpillageSeconds: seconds('Spillage: warm vents and water heaters', 120),
  coldSpillageSeconds: seconds('Spillage: cold vents', 300),
  exemptFanCfm: cfm('No fan is needed up to', 15, 'For an existing home. Enter 0 for no exemption.'),
  windowCreditCfm: cfm(
    'Credit for a window that opens',
    20,
    'Against the exhaust that a kitchen or bathroom needs. Enter 0 if it is not allowed.'
  ),
  countsOccupants: flag('Ventilate for the occupants where they outnumber bedrooms plus one')
});
