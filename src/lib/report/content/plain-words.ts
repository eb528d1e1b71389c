// Measures and safety findings as one would put them at the kitchen table.
import type { Audit } from '../../engine/audit/audit.js';
import type { SafetyFinding } from '../../engine/safety/finding.js';
import type { HAZARD_LABELS } from '../../engine/safety/safety-spec.js';
import { sentences } from '../format.js';

/** By kind of measure; the first that matches is taken. */
const WORK: readonly (readonly [kind: RegExp, what: string, why: string])[] = [
  [/^solarHeating/, 'Install solar heating', 'The sun gives part of the heat, so less fuel is needed.'],
  [/^mfAirSealing/, 'Seal air leaks', 'Closing gaps and cracks stops drafts.'],
  [/^mfWall/, 'Insulate walls', 'Rooms stay warmer in winter and cooler in summer.'],
  [/^mf(Ceiling|Roof)Insulation/, 'Insulate the attic or roof', 'Less heat escapes from the top floor.'],
  [
    /^mf(RadiantBarrier|WhiteRoof)/,
    "Reflect the sun's heat at the roof",
    'The top floor stays cooler in summer.'
  ],
  [/^mf(Floor|Slab|SillBox)/, 'Insulate floors and their edges', 'Floors feel warmer.'],
  [/^mfWindowReplacement/, 'Replace windows', 'The new ones keep more heat in.'],
  [/^mfDoorReplacement/, 'Replace outside doors', 'The new ones keep more heat in.'],
  [/^mfBoilerReplacement/, 'Replace the boiler', 'The new one gives more heat from the same fuel.'],
  [/^mfStorm/, 'Add storm windows or doors', 'A second layer keeps more heat in.'],
  [/^mf(WindowShading|Awnings)/, 'Shade sunny windows', 'Rooms stay cooler in summer.'],
  [/^mfHvacReplacement/, 'Replace heating or cooling equipment', 'The new equipment wastes less energy.'],
  [
    /^mf(Hvac|Boiler)TuneUp/,
    'Clean and tune heating or cooling equipment',
    'It does more with the same energy.'
  ],
  [/^mf.*Removal/, 'Take out equipment that is not needed', 'It stops using energy.'],
  [/^mfIgnition/, 'Replace pilot lights with igniters', 'No gas burns while the heat is off.'],
  [
    /^mfVentilationRate/,
    'Adjust the supply of outdoor air',
    'The building takes in the fresh air that it needs.'
  ],
  [/^mfThermostat/, 'Put in thermostats with timers', 'They ease off heating and cooling at set hours.'],
  [
    /^mf(OutdoorReset|RadiatorValves|Balancing)/,
    'Control the boiler heat better',
    'Fewer apartments are overheated.'
  ],
  [/^mf(Mains|Loop|HeaterPipe)Insulation/, 'Insulate hot pipes', 'Less heat is lost from them.'],
  [/^mf(Heating|Circulation)Pump/, 'Replace pumps', 'The new ones use less energy.'],
  [/^mf(Central|Water)HeaterReplacement/, 'Replace water heaters', 'The new ones waste less energy.'],
  [/^mf(Central)?WaterTemperature/, 'Adjust the hot water temperature', 'Tanks and pipes lose less heat.'],
  [/^mfTankWrap/, 'Wrap water heaters in blankets', 'The water stays hot longer.'],
  [
    /^mf(Lamps|Delamping|Ballasts|CombinedLighting)/,
    'Put in energy-saving lighting',
    'It uses less electricity.'
  ],
  [
    /^mf(MotionSensors|PhotoSensors|Timers)/,
    'Put in lighting controls',
    'Lights go off when they are not needed.'
  ],
  [/^mfRefrigerators/, 'Replace refrigerators', 'The new ones use less electricity.'],
  [/^airSealing/, 'Seal air leaks', 'Closing gaps and cracks stops drafts.'],
  [/^ductSealing/, 'Seal leaky air ducts', 'More of the air that you pay to heat reaches your rooms.'],
  [/^ductInsulation/, 'Insulate air ducts', 'Air stays warm on its way to your rooms.'],
  [/^attic/, 'Insulate the attic', 'Less heat escapes through the ceiling.'],
  [/^kneewall/, 'Insulate the short walls beside the attic', 'Upstairs rooms hold their heat.'],
  [/^wallInsulation/, 'Insulate the outside walls', 'Rooms stay warmer in winter and cooler in summer.'],
  [/^floor/, 'Insulate under the floor', 'Floors feel warmer.'],
  [/^sill/, 'Insulate where the house meets its foundation', 'Less cold gets in at the edge of the floor.'],
  [/^foundationWall/, 'Insulate the foundation walls', 'Less heat escapes under the house.'],
  [/^windowSealing/, 'Seal drafty windows', 'Less cold air gets in around them.'],
  [/^stormWindows/, 'Add storm windows', 'A second layer of glass keeps more heat in.'],
  [/^(windowReplacement|lowE)/, 'Replace windows', 'The new ones keep more heat in.'],
  [/awning|screen|film/i, 'Shade sunny windows', 'Rooms stay cooler in summer.'],
  [/^door/, 'Replace outside doors', 'The new ones keep more heat in.'],
  [/^whiteRoof/, 'Coat the roof white', "It reflects the sun's heat in summer."],
  [/ventDamper|^iid|Burner$/i, 'Add a fuel-saving part to the heating system', 'It wastes less fuel.'],
  [/^heatingTuneUp/, 'Clean and tune the heating system', 'It gives more heat from the same fuel.'],
  [/^setback/, 'Put in a thermostat with a timer', 'It turns the heat down while you sleep.'],
  [/^heatPump/, 'Put in a heat pump', 'It both heats and cools your home.'],
  [
    /^(heatingReplacement|high)/,
    'Replace the heating system',
    'The new one takes the place of what you have now.'
  ],
  [/^coolingTuneUp/, 'Clean and tune the air conditioner', 'It cools with less electricity.'],
  [/AcReplacement$/, 'Replace the air conditioner', 'The new one uses less electricity.'],
  [/^evaporative/, 'Put in a swamp cooler', 'In dry weather it cools with little electricity.'],
  [/^lighting/, 'Put in energy-saving light bulbs', 'They use less electricity.'],
  [/^refrigerator/, 'Replace the refrigerator', 'The new one uses less electricity.'],
  [/^waterHeaterWrap/, 'Wrap the water heater in a blanket', 'The water stays hot longer.'],
  [/^pipeInsulation/, 'Insulate hot water pipes', 'Less heat is lost from them.'],
  [
    /^waterHeaterReplacement/,
    'Replace the water heater',
    'The new one takes the place of what you have now.'
  ],
  [/^showerHeads/, 'Put in water-saving shower heads', 'Each shower uses less hot water.']
];

/** Undefined for the auditor's own items, which keep the auditor's words. */
export function plainWork(kind: string): { what: string; why: string } | undefined {
  const found = WORK.find(([pattern]) => pattern.test(kind));
  return found && { what: found[1], why: found[2] };
}

const HAZARD_ADVICE: Readonly<Record<keyof typeof HAZARD_LABELS, string>> = {
  moisture: 'Damp can lead to mold and rot. Keep water away from the building.',
  mold: 'It can make breathing problems worse. Do not disturb it, and keep the area dry.',
  roofLeak: 'Leaking water damages the building and ruins insulation.',
  dryerVent: 'Damp air should be sent outdoors, or it can lead to mold.',
  smokeAlarm: 'Every home needs working smoke alarms.',
  coAlarm: 'An alarm warns you of carbon monoxide, a poison gas that you cannot see or smell.',
  unventedHeater: 'This heater puts its fumes into your home. Never use it while you sleep.',
  asbestos: 'Do not touch or move this material. Its dust can harm your lungs.',
  leadPaint: 'Do not sand or scrape this paint, and keep children away from chips and dust.',
  wiring: 'This wiring can start a fire. An electrician should check it.',
  structure: 'Part of the building may not be safe. Stay clear of it until it is repaired.',
  sewage: 'It can make you sick. Keep people and pets away from it.',
  pests: 'They can spread disease and damage insulation.',
  radon: 'Radon is a gas from the ground that can harm your lungs. A test shows whether there is too much.',
  other: ''
};

const PLAIN_HAZARDS: Partial<typeof HAZARD_ADVICE> = {
  coAlarm: 'Carbon monoxide alarm missing',
  unventedHeater: 'Heater with no chimney or vent',
  wiring: 'Old or unsafe wiring'
};

const CARBON_MONOXIDE = 'It is a poison gas that you cannot see or smell.';
const AMBIENT_ADVICE = {
  pass: '',
  advise: `We found a small amount. ${CARBON_MONOXIDE} Have your fuel-burning appliances checked.`,
  fix: `We found too much. ${CARBON_MONOXIDE} Open windows, and keep the source turned off until it is fixed.`,
  defer: `We found a dangerous amount. ${CARBON_MONOXIDE} Get everyone out of the home and call 911.`
};

export function plainFinding(
  { id, path, title, outcome }: SafetyFinding,
  safety: Audit['safety']
): { what: string; advice: string } {
  if (id === 'ambientCo') return { what: title, advice: AMBIENT_ADVICE[outcome] };
  if (id === 'ventilation')
    return {
      what: 'Fresh air',
      advice: 'Your home needs a small fan to keep its air fresh. Leave it running.'
    };
  const isIt = (item: { id: string }) => item.id === path.at(-1);
  if (id.startsWith('hazard/')) {
    const { type = 'other', name, notes } = safety?.hazards?.find(isIt) ?? {};
    return type === 'other'
      ? { what: name || title, advice: notes || 'Ask your auditor about this.' }
      : { what: PLAIN_HAZARDS[type] ?? title, advice: HAZARD_ADVICE[type] };
  }
  if (outcome === 'advise') return { what: title, advice: 'It was not tested. Have it checked.' };
  const leaks = safety?.combustion?.appliances?.find(isIt)?.gasLeak;
  const advice = sentences(
    'It did not pass our safety test. Ask us before you use it again.',
    leaks && 'It leaks gas. If you smell gas, leave the home and call the gas company.'
  );
  return { what: title, advice };
}
