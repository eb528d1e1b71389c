// What the household or the building's owner is told, in plain words.
import { groupBy } from '../../engine/lists.js';
import type { PackageMeasure } from '../../engine/result.js';
import {
  factsOf,
  note,
  numbers,
  paragraph,
  present,
  section,
  table,
  words,
  type Block
} from '../document.js';
import { dateText, dollars, measureTitle, sentences } from '../format.js';
import { payersOf } from '../topics/leveraging.js';
import { gravestFirst, isFixDeclined } from '../topics/safety.js';
import { signatureSvg } from '../signature.js';
import { plainFinding, plainWork } from './plain-words.js';
import { jobFacts, moneyTag } from './shared-blocks.js';
import type { Source } from './source.js';

const NEXT_STEPS = {
  defer: 'Must be put right first.',
  fix: 'We plan to take care of this.',
  advise: '',
  pass: ''
};
const UNCHECKED = {
  ventilation: 'fresh air',
  combustion: 'fuel-burning appliances',
  hazards: 'damp and other hazards'
};

const placeOf = ({ isMultifamily }: Source) => (isMultifamily ? 'building' : 'home');

const plainFindings = ({ result, inputs, chosen }: Source) =>
  gravestFirst(result.safety)
    .filter(({ outcome }) => outcome !== 'pass')
    .map((finding) => ({
      outcome: finding.outcome,
      declined: isFixDeclined(finding, chosen),
      ...plainFinding(finding, inputs.safety)
    }));

function deferral(source: Source): Block | false {
  const reasons = plainFindings(source).filter(({ outcome }) => outcome === 'defer');
  return (
    reasons.length > 0 && {
      kind: 'notice',
      tone: 'error',
      title: 'The work has to wait',
      lines: [
        ...reasons.map(({ what, advice }) => `${what}: ${advice}`),
        `Tell us once this is put right, so that we can look at your ${placeOf(source)} again.`
      ]
    }
  );
}

const REPAIRS = { what: 'Make repairs', why: 'The other work needs them.' };
const SAFETY_WORK = { what: 'Do health and safety work', why: 'It makes the place safer to live in.' };

function jobOf({ kind, label, group, components }: PackageMeasure) {
  const known = plainWork(kind);
  if (known) return { ...known, components };
  if (group === 'energy') return { what: label, why: 'It saves energy.', components };
  return { ...(group === 'repair' ? REPAIRS : SAFETY_WORK), components: [label] };
}

function workSection(source: Source): Block {
  const { chosen, inputs, result } = source;
  const jobs = [
    ...chosen.measures
      .filter(({ kind }) => kind !== 'safetyWork')
      .toSorted((a, b) => b.savingsUsdPerYear - a.savingsUsdPerYear)
      .map(jobOf),
    ...plainFindings(source)
      .filter(({ outcome, declined }) => outcome === 'fix' && !declined)
      .map(({ what }) => ({ ...SAFETY_WORK, components: [what] }))
  ];
  const rows = [...groupBy(jobs, ({ what }) => what)].map(([text, alike]) => ({
    cells: [
      { text, strong: true, detail: [...new Set(alike.flatMap(({ components }) => components))].join(', ') },
      alike[0]?.why ?? ''
    ]
  }));
  // An attic that gets another depth of insulation is still insulated.
  const isOneLevel = (id: string | undefined) =>
    inputs.decisions?.some((each) => each.id === id && each.onlyThisLevel);
  const declined = chosen.notRecommended
    .filter(({ id, kind, reason }) => reason === 'declined' && kind !== 'safetyWork' && !isOneLevel(id))
    .map(({ kind, label, components }) => measureTitle(plainWork(kind)?.what ?? label, components));
  return section(result.safety.deferred ? 'What we plan to do once it is safe' : 'What we plan to do', [
    table('Planned work', [words('The work', 1), words('How it helps', 1)], rows),
    rows.length === 0 && paragraph('We found no energy work that would save more than it costs.'),
    section('Work that was declined, and will not be done', [{ kind: 'bullets', lines: declined }])
  ]);
}

function savingsSection(source: Source): Block | false {
  const usd = source.chosen.savingsUsdPerYear;
  const units = source.result.dwellingUnits;
  // An estimate to the dollar would promise more than it can keep.
  const about = (amount: number, step: number) => `About ${dollars(Math.round(amount / step) * step)}`;
  const facts = factsOf({
    'In a year': about(usd, usd < 100 ? 1 : usd < 5000 ? 10 : 100),
    'In an average month': usd < 12 ? undefined : about(usd / 12, usd < 600 ? 1 : usd < 5000 ? 5 : 10),
    'For each unit, in a year':
      source.isMultifamily && usd >= units ? about(usd / units, usd / units < 100 ? 1 : 10) : undefined
  });
  const caution = sentences(
    source.isMultifamily
      ? 'This is an estimate, not a promise. It is for the whole building, and goes to whoever pays each bill, owner or residents. It depends on the weather, on energy prices and on how the building is used, and it may well be less.'
      : 'This is an estimate, not a promise. What you save depends on the weather, on energy prices and on how you use your home, and it may well be less.',
    source.toBills
      ? 'The work and the estimate are adjusted to match your past energy bills.'
      : `It comes from a computer model of your ${placeOf(source)}, not from your bills.`,
    source.result.usesExamples &&
      `It uses example prices or costs, which may not be the ones ${source.isMultifamily ? 'in your area' : 'where you live'}.`
  );
  return (
    usd >= 1 &&
    section(
      source.isMultifamily ? 'What the building may save' : 'What you may save',
      [{ kind: 'figures', facts }, paragraph(caution)],
      {
        ...moneyTag(source),
        whole: true
      }
    )
  );
}

/** Nobody should sign for work without seeing what they are down to pay. */
function paymentSection(source: Source): Block | false {
  const { chosen } = source;
  const rows = [
    { cells: ['The program', dollars(chosen.programCostUsd)] },
    ...payersOf(chosen).map(({ payer, usd }) => ({ cells: [payer, dollars(usd)] })),
    { total: true, cells: ['All the work', dollars(chosen.costUsd)] }
  ];
  return (
    chosen.buyDownUsd > 0 &&
    section('Who pays', [table('Who pays', [words('Paid by', 3), numbers('Estimated amount')], rows)], {
      ...moneyTag(source),
      whole: true
    })
  );
}

function safetySection(source: Source): Block {
  const { notAssessed, findings } = source.result.safety;
  const rows = plainFindings(source).map(({ what, advice, outcome, declined }) => ({
    cells: [
      { text: what, strong: true, mark: declined ? 'The fix was declined.' : NEXT_STEPS[outcome] },
      advice
    ]
  }));
  return section(source.isMultifamily ? "Residents' health and safety" : 'Your health and safety', [
    table('Health and safety advice', [words('What we found', 1), words('What to know', 1.6)], rows),
    paragraph(
      sentences(
        rows.length === 0 && findings.length > 0 && 'The checks that we made found no problem.',
        notAssessed.length > 0 &&
          `We have no record of a check for: ${notAssessed.map((check) => UNCHECKED[check]).join('; ')}.`,
        `Test ${source.isMultifamily ? 'the' : 'your'} smoke and carbon monoxide alarms every month.`
      )
    )
  ]);
}

/** A signature stands only on a finalized audit, whose package cannot change under it. */
function signatureSection({ signature = {}, finalizedAt, result }: Source): Block {
  const { name, date, strokes } = finalizedAt ? signature : {};
  const svg = signatureSvg(strokes ?? '');
  const typed = name && !strokes ? name : undefined;
  const lines = [
    { label: typed ? 'Signature, typed by the signer' : 'Signature', svg, text: typed },
    { label: 'Name', text: name },
    { label: 'Date', text: date && dateText(date) }
  ];
  return section(
    'Your signature',
    [
      { kind: 'signing', lines },
      !finalizedAt &&
        Boolean(signature.name ?? signature.strokes) &&
        note('An earlier signature is not shown, because the work may have changed since.'),
      Boolean(strokes) && !svg && note('The stored signature is damaged, and cannot be shown.')
    ],
    {
      lead: `I have received this summary, and ${result.safety.deferred ? 'the reason that the work has to wait' : 'the planned work'} has been explained to me.`
    }
  );
}

export const clientSummary = (source: Source): Block[] =>
  present([
    deferral(source),
    { kind: 'facts', facts: jobFacts(source, false), shortLabels: true },
    workSection(source),
    savingsSection(source) ||
      (source.toBills && paragraph('The work is adjusted to match your past energy bills.')),
    paymentSection(source),
    safetySection(source),
    signatureSection(source)
  ]);
