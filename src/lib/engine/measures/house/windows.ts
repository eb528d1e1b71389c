// Sealing, storms and replacement, of which a window gets at most one.
import { windowGrossAreaFt2 } from '../../audit/house-facts.js';
import type { House, Window } from '../../audit/house.js';
import type { Library } from '../../library/library-spec.js';
import { example, priced } from '../costs.js';
import { requirementOf, RULED_OUT, type ExampleCost, type Measure } from '../measure.js';
import { eachPart } from './each-part.js';

const sashClaim = ({ id }: Window): string => `windows/${id}/sash`;
export const shadeClaim = ({ id }: Window): string => `windows/${id}/shade`;

interface Definition {
  readonly kind: string;
  readonly label: string;
  readonly material: string;
  readonly option: Window['retrofit'];
  readonly unit: 'window' | 'ft²';
  readonly example: ExampleCost;
  readonly addedCost: Extract<keyof Window, `${string}AddedCostUsd`>;
  /** Storms and low-e glass cut the sun enough to rule out shading. */
  readonly excludesShading?: true;
  /** Why it does not suit a window on which the auditor has not required it. */
  unsuited?(window: Window): string | undefined;
  change(products: Library['products']): Partial<Window>;
}

const treatment = ({ kind, label, unit, option, ...definition }: Definition) =>
  eachPart({
    kind,
    label,
    unit,
    timing: 'ranked',
    merges: true,
    exampleCosts: [definition.example],
    list: 'windows',
    whenAbsent: 'There are no windows.',
    required: (window) => requirementOf(window.retrofit === option, window),
    treat(window, { library, withCost }) {
      if (window.retrofit === 'none') return RULED_OUT;
      if (window.retrofit !== 'evaluate' && window.retrofit !== option)
        return 'Another treatment is required.';
      const unsuited = window.retrofit === option ? undefined : definition.unsuited?.(window);
      const { count, widthIn, heightIn } = window;
      const perWindow = unit === 'window' ? 1 : windowGrossAreaFt2(window) / count;
      const addedUsd = count * (window[definition.addedCost] ?? 0);
      return (
        unsuited ??
        withCost((cost) => ({
          change: definition.change(library.products),
          materials: [
            priced(`${definition.material}, ${widthIn} × ${heightIn} in`, cost, {
              quantity: count,
              unit: 'each',
              pieces: count,
              addedUsd,
              scale: perWindow
            })
          ],
          claims: [sashClaim(window)],
          precludes: definition.excludesShading && [shadeClaim(window)]
        }))
      );
    }
  });

export const windowTreatments: readonly Measure<House>[] = [
  treatment({
    kind: 'windowSealing',
    label: 'Window sealing',
    material: 'Window sealing',
    option: 'seal',
    unit: 'window',
    example: example(10, 20, 45),
    addedCost: 'sealAddedCostUsd',
    change: () => ({ sealed: true })
  }),
  treatment({
    kind: 'stormWindows',
    label: 'Storm windows',
    material: 'Storm window',
    option: 'storm',
    unit: 'ft²',
    example: example(15, 9, 2, { fixedUsd: 70 }),
    addedCost: 'stormAddedCostUsd',
    excludesShading: true,
    unsuited: ({ storm }) =>
      storm === 'wood' || storm === 'metal' ? 'It has a sound storm window.' : undefined,
    change: ({ stormEmittance, stormShgc }) => ({
      addedStorm: { emittance: stormEmittance, shgc: stormShgc }
    })
  }),
  treatment({
    kind: 'windowReplacement',
    label: 'Window replacement',
    material: 'Double-pane window',
    option: 'replace',
    unit: 'ft²',
    example: example(20, 20, 0, { fixedUsd: 220 }),
    addedCost: 'replaceAddedCostUsd',
    change: ({ windowUFactor, windowShgc }) => ({
      replacement: { uFactor: windowUFactor, shgc: windowShgc, glazing: 'double' }
    })
  }),
  treatment({
    kind: 'lowEWindows',
    label: 'Low-e windows',
    material: 'Double-pane low-e window',
    option: 'lowE',
    unit: 'ft²',
    example: example(20, 24, 0, { fixedUsd: 220 }),
    addedCost: 'lowEAddedCostUsd',
    excludesShading: true,
    change: ({ lowEUFactor, lowEShgc }) => ({
      replacement: { uFactor: lowEUFactor, shgc: lowEShgc, glazing: 'doubleLowE' }
    })
  })
];
