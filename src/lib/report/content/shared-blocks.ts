// What more than one report says.
import { ASSUMED_MARK, factsOf, type Block, type Fact } from '../document.js';
import { counted, dateText, EXAMPLE_MONEY } from '../format.js';
import { deferralReasons } from '../topics/safety.js';
import type { Source } from './source.js';

export const ASSUMED_KEY = `A value marked ${ASSUMED_MARK} was left blank, and is assumed.`;

export function jobFacts(
  { inputs: { job = {} }, isMultifamily, result }: Source,
  withContact: boolean
): Fact[] {
  const region = [job.state, job.zipCode].filter(Boolean).join(' ');
  return factsOf({
    [isMultifamily ? 'Owner' : 'Client']: job.clientName,
    Address: [job.street, job.city, region].filter(Boolean).join(', '),
    Building: isMultifamily ? counted(result.dwellingUnits, 'dwelling unit') : undefined,
    ...(withContact && { Phone: job.phone, Email: job.email }),
    'Job number': job.jobNumber,
    Auditor: job.auditorName,
    Visited: job.visitDate && dateText(job.visitDate)
  });
}

export const deferralNotice = ({ result: { safety } }: Source, title: string): Block | false =>
  safety.deferred && { kind: 'notice', tone: 'error', title, lines: deferralReasons(safety) };

export const moneyTag = ({ result }: Source): { tag?: string } =>
  result.usesExamples ? { tag: EXAMPLE_MONEY } : {};

export const whichPackage = ({ toBills }: Source): string =>
  toBills ? `This is the package ${toBills} to the bills, which is the one to install.` : '';
