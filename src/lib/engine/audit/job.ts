// What an audit records besides the building: who it is for, photos, and what the auditor decided.
import { flag, group, list, number, text } from '../spec/builders.js';
import { notes } from './shared-fields.js';

export const job = group('Client and job', {
  clientName: text('Client', { help: 'As it should appear on the reports.' }),
  street: text('Street address', { help: 'With the unit number, if any.' }),
  city: text('City', { help: 'Of the building.' }),
  state: text('State', { help: 'Of the building.' }),
  zipCode: text('ZIP code', { format: 'digits', help: 'Of the building.' }),
  phone: text('Phone', { format: 'phone', help: 'For the crew to call ahead.' }),
  email: text('Email', { format: 'email', help: "The client's." }),
  jobNumber: text('Job number', { help: "Your agency's own reference." }),
  agencyName: text('Agency', { help: 'Printed at the head of each report.' }),
  auditorName: text('Auditor', { help: 'Printed on each report.' }),
  visitDate: text('Date of the visit', { format: 'date', help: 'When the readings were taken.' }),
  notes
});

/** A photo's `name` is its caption. The image is kept apart from the audit, under its hash. */
export const photos = list(
  'Photos',
  { itemLabel: 'Photo' },
  {
    sha256: text('Image', { required: true }),
    subject: text('Shows', {
      help: 'The path of a component or section, joined with slashes. Blank for the job as a whole.'
    })
  }
);

/** Each entry's id is that of the measure, as a result gives it in `parts` or `notRecommended`. */
export const decisions = list(
  'Decisions',
  { itemLabel: 'Decision' },
  {
    declined: flag('Declined'),
    onlyThisLevel: flag('Only this level', {
      help: 'Otherwise declining one level of insulation declines every level for that part.'
    }),
    forLimitUsd: number('Declined for a limit of', {
      unit: '$',
      limits: [0, 1_000_000_000],
      help: 'The spending limit whose best package leaves the measure out.'
    }),
    reason: text('Reason', { format: 'long', help: 'Printed in the audit report.' }),
    costUsd: number('Cost', {
      unit: '$',
      limits: [0.01, 10_000_000],
      help: 'In place of the calculated cost.'
    }),
    buyDownUsd: number('Buy-down', {
      unit: '$',
      limits: [0.01, 10_000_000],
      help: 'The part of the cost that is paid from outside the program.'
    }),
    buyDownPaidBy: text('Buy-down paid by', { help: 'Such as the owner or a utility.' })
  }
);

export const signature = group('Signature', {
  name: text('Signed by', {}),
  date: text('Date signed', { format: 'date' }),
  strokes: text('Signature', {
    help: 'SVG path data, with M and L commands only, in a box 600 wide and 200 high.'
  })
});
