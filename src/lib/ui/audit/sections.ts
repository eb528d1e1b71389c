// The forms, in the order of a walk through the house or building.
import type { Audit } from '$lib/engine/audit/audit.js';
import type { MultifamilyDocument } from '$lib/engine/audit/multifamily/building.js';
import { leadsTo, type Path } from '$lib/engine/spec/spec.js';
import { FIRST_SLUG } from '../section-link.js';

export interface Section {
  readonly slug: string;
  readonly title: string;
  readonly lead: string;
  /** The parts of the audit that it holds. A field belongs to the section with the longest path that leads to it. */
  readonly paths: readonly Path[];
}

const section = (slug: string, title: string, lead: string, ...paths: string[]): Section => ({
  slug,
  title,
  lead,
  paths: paths.map((path) => path.split('.'))
});

/** Its path leads to everything, so no field can be left without a form. */
export const FIRST_SECTION: Section = {
  slug: FIRST_SLUG,
  title: 'Job and weather',
  lead: 'Name the audit, and choose the nearest weather station.',
  paths: [[]]
};

export const SAFETY_SECTION = section(
  'safety',
  'Health and safety',
  'Each test shows its outcome as you enter it. A failure adds a repair to the package, or defers the job.',
  'safety'
);

const CLIENT_SECTION = section(
  'client',
  'Client and visit',
  'Who and where, as the reports will print it.',
  'job'
);

const HOUSE_SECTIONS = [
  section('house', 'House', 'Its size, and who lives in it.', 'building'),
  section(
    'walls',
    'Walls',
    'One entry for each direction and kind of wall around the heated space.',
    'building.walls'
  ),
  section(
    'windows',
    'Windows',
    'Windows that are alike, in the same wall, go in one entry.',
    'building.windows',
    'building.skylights'
  ),
  section('doors', 'Doors', 'Doors from the heated space to the outside.', 'building.doors'),
  section('attics', 'Attics', 'Everything between the heated space and the roof.', 'building.attics'),
  section(
    'foundations',
    'Foundations',
    'Everything that the heated space stands on.',
    'building.foundations'
  ),
  section(
    'air-leakage',
    'Air leakage',
    'Blower door readings, and the target for air sealing.',
    'building.airLeakage',
    'building.ventilationFans'
  ),
  section('heating', 'Heating', 'The primary system, and any others in use.', 'building.heatingSystems'),
  section('cooling', 'Cooling', 'Leave this empty if the house has no cooling.', 'building.coolingSystems'),
  section('ducts', 'Ducts', 'Bare runs to insulate, and leakage to seal.', 'building.ducts'),
  section(
    'hot-water',
    'Hot water',
    'Water heaters and showers.',
    'building.waterHeaters',
    'building.showers'
  ),
  section(
    'solar',
    'Solar heating',
    'Collectors and solar walls, in place or to be evaluated. Most houses have none.',
    'building.solarCollectors',
    'building.passiveSolar'
  ),
  section(
    'appliances',
    'Fridges and lights',
    'Those that may be worth replacing.',
    'building.refrigerators',
    'building.lighting'
  )
];

const part = (slug: string, title: string, lead: string, ...keys: (keyof MultifamilyDocument)[]) =>
  section(slug, title, lead, ...keys.map((key) => `multifamily.${key}`));

const MULTIFAMILY_SECTIONS = [
  section('building', 'Building', 'Its floors, its site, and who lives in it.', 'multifamily'),
  part('layout', 'Units and spaces', 'Each typical floor, with its units by their outside walls.', 'levels'),
  part(
    'walls',
    'Walls',
    'One entry for each kind of wall around each kind of space, with its area on every side.',
    'walls'
  ),
  part('windows', 'Windows', 'Windows that are alike go in one entry, counted by side.', 'windows'),
  part('doors', 'Doors', 'Doors to the outside. Those from a unit to a hallway need no entry.', 'doors'),
  part('roofs', 'Roofs', 'Attics, and flat or cathedral roofs, over each kind of space.', 'roofs'),
  part(
    'floors',
    'Floors',
    'Slabs, and floors over a crawlspace, an unheated space or outdoor air.',
    'floors'
  ),
  part(
    'air-leakage',
    'Air leakage',
    'Air changes or a blower door reading, and the target for air sealing.',
    'infiltration',
    'ventilationFans'
  ),
  part(
    'heating',
    'HVAC',
    'The boiler room first, then the units and common spaces.',
    'boilers',
    'hvacSystems',
    'thermostats'
  ),
  part(
    'hot-water',
    'Hot water',
    'A central heater with its loop, heaters in the units, or both.',
    'centralWaterHeaters',
    'waterHeaters'
  ),
  part(
    'lighting',
    'Lighting',
    'The power installed, and the lamps that may be worth improving.',
    'lighting',
    'lamps'
  ),
  part(
    'appliances',
    'Appliances',
    'The power installed, and the refrigerators that may be worth replacing.',
    'appliances',
    'refrigerators'
  )
];

const LAST_SECTIONS = [
  SAFETY_SECTION,
  section(
    'costs',
    'Other costs',
    'Repairs, health and safety work, and measures of your own.',
    'itemizedCosts'
  ),
  section('bills', 'Utility bills', 'Optional: compare the prediction with what was used.', 'bills'),
  section(
    'library',
    'Library',
    'Prices, costs and standard conditions. Changes apply to this audit only.',
    'library'
  )
];

export const sectionsOf = ({ buildingType }: Pick<Audit, 'buildingType'>): readonly Section[] => [
  FIRST_SECTION,
  CLIENT_SECTION,
  ...(buildingType === 'multifamily' ? MULTIFAMILY_SECTIONS : HOUSE_SECTIONS),
  ...LAST_SECTIONS
];

const WITH_OWN_SCREENS = ['buildingType', 'calibration', 'photos', 'decisions', 'signature'];

export const hasForm = (path: Path): boolean => !WITH_OWN_SCREENS.includes(path[0] ?? '');

export const samePath = (a: Path, b: Path): boolean => a.length === b.length && leadsTo(a, b);

const LONGEST_FIRST = [...sectionsOf({}), ...MULTIFAMILY_SECTIONS]
  .flatMap((owner) => owner.paths.map((path) => ({ owner, path })))
  .sort((a, b) => b.path.length - a.path.length);

export const sectionOf = (path: Path): Section =>
  LONGEST_FIRST.find((claim) => leadsTo(claim.path, path))?.owner ?? FIRST_SECTION;
