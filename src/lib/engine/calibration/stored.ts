// Accepted changes, as an audit keeps them.
import type { Audit } from '../audit/audit.js';
import { MOST_ID_CHARACTERS } from '../limits.js';
import type { Path } from '../spec/spec.js';
import type { CalibrationProposal } from './types.js';

/** RFC 6901. */
export const pointerTo = (path: Path): string =>
  path.map((step) => `/${step.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

/** The value for an audit's `calibration` field: every change but those refused, by their ids. */
export function storedCalibration(
  { model, changes, refused }: CalibrationProposal,
  refusedIds: readonly string[] = []
): NonNullable<Audit['calibration']> {
  const isRefused = ({ id }: { id: string }) => refusedIds.includes(id);
  return {
    model,
    changes: changes
      .filter((change) => !isRefused(change))
      .flatMap(({ basis, fields }) =>
        fields.map(({ path, label, from, to }) => ({
          id: pointerTo(path).slice(-MOST_ID_CHARACTERS),
          name: label,
          field: pointerTo(path),
          basis: basis === 'assumed' ? basis : 'estimated',
          from,
          to
        }))
      ),
    refused: [...refused, ...changes.filter(isRefused)].map(({ id, label }) => ({ id, name: label }))
  };
}

/** A copy of the audit that has accepted a proposal, in place of any earlier one. */
export const withCalibration = (
  audit: Audit,
  proposal: CalibrationProposal,
  refusedIds?: readonly string[]
): Audit => ({ ...audit, calibration: storedCalibration(proposal, refusedIds) });
