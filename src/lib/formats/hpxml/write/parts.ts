// What every part of the export needs of the building that it is writing.
import type { Component, House, HouseDocument } from '../../../engine/audit/house.js';
import type { Assemblies } from '../../../engine/models/assemblies.js';
import { ifAny, type Content, type Tree } from '../../xml/write.js';
import { carrying, type Carried } from '../extension.js';
import { MATERIAL_WORDS } from '../vocabulary.js';

export interface Stage {
  readonly house: House;
  /** As the auditor entered it. The building as proposed has only what still holds after the work. */
  readonly entered: HouseDocument;
  readonly assemblies: Assemblies;
  /** Goes before every id, since ids are unique in the whole file. */
  readonly prefix: string;
}

const KINDS = {
  walls: 'Wall',
  windows: 'Window',
  skylights: 'Skylight',
  doors: 'Door',
  attics: 'Attic',
  foundations: 'Foundation',
  ventilationFans: 'VentilationFan',
  heatingSystems: 'HeatingSystem',
  coolingSystems: 'CoolingSystem',
  waterHeaters: 'WaterHeatingSystem',
  refrigerators: 'Refrigerator',
  lighting: 'LightingGroup'
} as const;

export type List = keyof typeof KINDS;

export const LISTS = Object.keys(KINDS) as List[];

/** An audit's own ids may be any text, which XML's may not. */
export const xmlId = ({ house, prefix }: Stage, list: List, id: string): string =>
  `${prefix}${KINDS[list]}${(house[list] as readonly Component[]).findIndex((part) => part.id === id) + 1}`;

type EnteredIn<Key extends List> = NonNullable<HouseDocument[Key]>[number];

export interface Part<Key extends List> {
  readonly part: House[Key][number];
  readonly id: string;
  /** With its name, whether entered or made up. */
  readonly entered: Partial<EnteredIn<Key>>;
}

export const partsOf = <Key extends List>(stage: Stage, list: Key): Part<Key>[] =>
  stage.house[list].map((part) => ({
    part,
    id: xmlId(stage, list, part.id),
    entered: {
      ...(stage.entered[list] as EnteredIn<Key>[] | undefined)?.find(({ id }) => id === part.id),
      name: part.name
    } as Part<Key>['entered']
  }));

export const identified = (id: string): Tree => ({ SystemIdentifier: { '@id': id } });

export const to = (id: string): Tree => ({ '@idref': id });

const idIn = (element: Tree): string => String((element.SystemIdentifier as Tree)['@id']);

/** `others` are extensions that OpenStudio-HPXML has made usual. */
export const extension = <Values>(
  values: NoInfer<Values> | undefined,
  carried: Carried<Values>,
  others: Tree = {}
): Tree => ({
  extension: ifAny({ ...others, ...carrying(values, carried) })
});

/** The value, if it is one of those that HPXML has no word for. */
export const onlyIf = <Value>(value: Value, ...among: NoInfer<Value>[]): Value | undefined =>
  among.includes(value) ? value : undefined;

/** A value that the auditor left blank, and that each model fills in its own way. */
export const defaulted = (value: number): Tree => ({ '@dataSource': 'software', '#text': value });

export const wholeDegrees = (degrees: number): number => Math.round(degrees) % 360;

export const rating = (units: string, value: number | undefined, scale = 1): Tree | undefined =>
  value === undefined ? undefined : { Units: units, Value: value * scale };

export const LOCATION_WORDS = {
  heated: 'conditioned space',
  unintentionallyHeated: 'basement - unconditioned',
  unconditioned: 'unconditioned space'
};

export function layer(
  r: number,
  material?: keyof typeof MATERIAL_WORDS | 'other' | 'none',
  depthIn?: number
): Tree {
  const [kind = '', word] =
    material === 'none'
      ? ['None']
      : material === 'other'
        ? ['Other']
        : ((material && MATERIAL_WORDS[material][0].split(' ')) ?? []);
  return {
    InstallationType: material === 'polystyrene' ? 'continuous' : 'cavity',
    InsulationMaterial: material && { [kind]: word ?? {} },
    NominalRValue: r,
    Thickness: depthIn || undefined
  };
}

export const insulation = (id: string, assemblyR: Content, ...layers: (Tree | undefined)[]): Tree => ({
  Insulation: { ...identified(`${id}Insulation`), AssemblyEffectiveRValue: assemblyR, Layer: layers }
});

/** The opaque surfaces that an attic, foundation or garage is made of. */
export type Surfaces = Partial<
  Record<'Roof' | 'RimJoist' | 'Wall' | 'FoundationWall' | 'Floor' | 'Slab', Tree[]>
>;

export interface Enclosed extends Surfaces {
  readonly space: Tree;
}

/** References to the surfaces, in the order of their keys. */
export const attachments = (surfaces: Surfaces): Tree =>
  Object.fromEntries(
    Object.entries(surfaces).map(([kind, elements]) => [
      `AttachedTo${kind}`,
      elements.map((element) => to(idIn(element)))
    ])
  );
