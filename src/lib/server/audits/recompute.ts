// The server's own run of an audit. It takes no number from a tablet on trust.
import { dequal } from 'dequal/lite';
import { parseAudit, type Audit } from '../../engine/audit/audit.js';
import { recordOf } from '../../engine/finalize.js';
import { InputError } from '../../engine/input-error.js';
import { libraryFor } from '../../engine/library/building-types.js';
import type { LibraryDocument } from '../../engine/library/library-spec.js';
import { enteredIn, outcomeOf } from '../../engine/outcome.js';
import type { Package } from '../../engine/result.js';
import { runAudit } from '../../engine/run.js';
import { dollars, sirText } from '../../report/format.js';
import type { Recomputed } from '../../sync/api/office.js';
import { differences } from '../../sync/differences.js';

const lineFigures = ({
  costUsd,
  savingsUsdPerYear,
  sir,
  buyDownUsd
}: Pick<Package, 'buyDownUsd' | 'costUsd' | 'savingsUsdPerYear' | 'sir'>) =>
  `${dollars(costUsd)}, saving ${dollars(savingsUsdPerYear)} a year, with an SIR of ${sirText(sir)}${buyDownUsd > 0 ? ` and ${dollars(buyDownUsd)} bought down` : ''}`;

const inWords = (chosen: Package) => [chosen, ...chosen.measures].map(lineFigures);

/** Whether the reports that the tablet froze say what the audit gives. */
function finalCautions(audit: Audit, recomputed: Package): string[] {
  try {
    const { inputs, result, engineVersion } = recordOf(audit);
    const frozen = outcomeOf(result).chosen;
    // The record fills in the library and the climate, and leaves out the signature. An import gives a new id.
    const added = ['id', 'library', 'weather', 'final', 'signature'];
    const changed = differences(parseAudit(inputs), audit).filter(
      ({ path }) => !added.includes(path[0] ?? '')
    );
    if (!dequal(inWords(frozen), inWords(recomputed))) {
      return [
        `The finalized reports (engine ${engineVersion}) do not give the server's package. Theirs costs ${lineFigures(frozen)}.`
      ];
    }
    return changed.length > 0 ? ['The audit has changed since its reports were finalized.'] : [];
  } catch {
    return ['The finalized reports have been changed or damaged.'];
  }
}

/** The figures are those of the package to install, adjusted or calibrated to the bills if it is. */
export function recompute(audit: Audit, published?: LibraryDocument): Recomputed {
  try {
    const result = runAudit(audit);
    const { chosen, toBills } = outcomeOf(result);
    const { costUsd, savingsUsdPerYear, savingsMMBtuPerYear, sir, buyDownUsd } = chosen;
    const { usesExamples, dwellingUnits } = result;
    return {
      figures: {
        costUsd,
        savingsUsdPerYear,
        savingsMMBtuPerYear,
        sir,
        usesExamples,
        dwellingUnits,
        buyDownUsd
      },
      measures: chosen.measures.map(
        ({
          label,
          components,
          group,
          costUsd,
          savingsUsdPerYear,
          sir,
          buyDownUsd,
          programSir,
          required
        }) => ({
          label,
          components: [...components],
          group,
          costUsd,
          savingsUsdPerYear,
          sir,
          buyDownUsd,
          programSir,
          required
        })
      ),
      cautions: [
        ...(audit.final ? finalCautions(audit, chosen) : []),
        ...(published && !dequal(libraryFor(audit, audit.library ?? {}), libraryFor(audit, published))
          ? ["Its prices and costs are not those of the agency's published library."]
          : []),
        ...(toBills
          ? [
              `These figures are ${toBills} to the bills. As entered, the package costs ${lineFigures(enteredIn(result).package)}.`
            ]
          : []),
        ...result.warnings
      ]
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      figures: null,
      measures: [],
      cautions: ['The audit cannot run yet.', ...error.message.split('\n')]
    };
  }
}
