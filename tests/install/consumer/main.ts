// A program that uses the installed library. It is compiled with no types but the package's own and the DOM's.
import { InputError, readAudit, runAudit, type Audit, type AuditResult } from 'sillbox';
import house from 'sillbox/examples/buffalo-house.json' with { type: 'json' };

const audit: Audit = readAudit(JSON.stringify(house)).audit;
const result: AuditResult = runAudit(audit, { model: 'neat' });
console.log(JSON.stringify(result.package));

// These fail to compile if a type has decayed to `any`.
export function misuse(error: InputError): void {
  // @ts-expect-error There is no such model.
  runAudit(audit, { model: 'doe-2' });
  // @ts-expect-error A name is text.
  Math.round(audit.name ?? '');
  // @ts-expect-error An SIR is a number.
  result.package.sir.trim();
  // @ts-expect-error A message is text.
  Math.round(error.message);
}
