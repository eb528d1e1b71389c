// A made-up job that fills every part of the reports.
import { readFileSync } from 'node:fs';
import type { Audit } from '../../src/lib/engine/audit/audit.js';
import { hashOf } from '../../src/lib/formats/images.js';

export const JPEG = new Uint8Array(readFileSync('tests/report/photo.jpg'));
export const AWKWARD_NAMES = ['Nguyễn', "<b>O'Neil</b>", '=1+1'] as const;

const REPAIRS = [
  'Repair attic hatch',
  'Patch plaster in the hall',
  'Replace broken glass',
  'Box in the ceiling lights',
  'Add roof vents',
  '=1+1'
];
const ROOMS = ['Kitchen', 'Living room', 'Hall', 'Porch', 'Bedroom', 'Bathroom'];
const SUBJECTS = [
  '',
  'building/attics/attic',
  'building/walls/wall-north',
  'building/walls/wall-east',
  'building/foundations/basement',
  'building/heatingSystems/furnace',
  'building/airLeakage',
  'safety/hazards/mold',
  'building/waterHeaters/tank',
  'building/windows/windows-west'
];

export function largeJob(jpegs: readonly Uint8Array[] = [JPEG]) {
  const { building = {}, ...sample } = JSON.parse(
    readFileSync('examples/buffalo-house.json', 'utf8')
  ) as Audit;
  const hashes = jpegs.map(hashOf);
  const audit: Audit = {
    ...sample,
    name: 'Large job',
    job: {
      clientName: "Nguyễn <b>O'Neil</b>".normalize('NFD'),
      street: '12 Example Street',
      city: 'Buffalo',
      state: 'NY',
      zipCode: '04201',
      phone: '555-0100',
      jobNumber: '=1+1',
      agencyName: 'Example Community Action',
      auditorName: 'A. Auditor',
      visitDate: '2026-01-01',
      notes: 'Call ahead. The dog is friendly.\nPark in the driveway.'
    },
    building: {
      ...building,
      walls: building.walls?.map((wall, index) => ({
        ...wall,
        measureGroup: index + 1,
        ...(index === 1 && { notes: 'Drill from inside: the brick is soft.' })
      })),
      windows: building.windows?.map((window) => ({ ...window, storm: 'none' })),
      airLeakage: {
        beforeCfm: 3200,
        afterCfm: 1500,
        sealingCostUsd: 700,
        notes: 'Large bypass at the chimney.'
      },
      waterHeaters: [{ id: 'tank', name: 'Water heater', fuel: 'naturalGas', location: 'unconditioned' }],
      showers: { count: 1, minutesPerDay: 20, flowGpm: 4 },
      refrigerators: [
        {
          id: 'fridge',
          name: 'Kitchen refrigerator',
          labelKWhPerYear: 1400,
          newKWhPerYear: 380,
          newModel: '18 ft³ top freezer',
          materialCostUsd: 750
        }
      ],
      lighting: ROOMS.map((room) => ({
        id: room,
        name: `${room} lights`,
        count: 3,
        watts: 60,
        hoursPerDay: 4,
        newWatts: 9,
        costPerLampUsd: 4
      }))
    },
    safety: {
      ventilation: {
        bedrooms: 3,
        fanCostUsd: 650,
        rooms: [{ id: 'kitchen', name: 'Kitchen', type: 'kitchen' }]
      },
      combustion: {
        ambientCoPpm: 12,
        appliances: [
          { id: 'furnace', name: 'Furnace', type: 'furnace', coPpm: 40, coBasis: 'airFree' },
          {
            id: 'tank',
            name: 'Water heater',
            type: 'waterHeater',
            vent: 'warm',
            spillageSeconds: 200,
            fixCostUsd: 300
          }
        ]
      },
      hazards: [
        {
          id: 'mold',
          name: 'Bathroom mold',
          type: 'mold',
          action: 'advise',
          notes: 'A small patch over the tub.'
        },
        { id: 'alarm', type: 'coAlarm', action: 'fix', fixCostUsd: 60 }
      ]
    },
    itemizedCosts: REPAIRS.map((name, index) => ({ id: `repair-${index}`, name, costUsd: 60 + 25 * index })),
    decisions: [
      { id: 'refrigeratorReplacement:fridge', declined: true, reason: 'The client wants to keep it.' },
      { id: 'airSealing', costUsd: 850, reason: "Contractor's quote." }
    ],
    photos: Array.from({ length: 20 }, (_, index) => ({
      id: `photo-${index}`,
      name: `View ${index + 1} of the work area`,
      sha256: hashes[index % hashes.length],
      subject: SUBJECTS[index % SUBJECTS.length]
    }))
  };
  return { audit, images: new Map(jpegs.map((jpeg) => [hashOf(jpeg), jpeg])) };
}
