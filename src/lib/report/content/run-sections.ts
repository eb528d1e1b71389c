// MulTEA's three runs, and leveraging, in the audit report.
import { fuelByMonthChart } from '../charts/monthly-bills.js';
import { paragraph, section, type Block } from '../document.js';
import { leveragingLead, leveragingTable, payersText } from '../topics/leveraging.js';
import {
  aloneLead,
  aloneTable,
  monthlyLead,
  fuelsByMonth,
  monthlyTable,
  MONTHLY_TITLE,
  SAVINGS_LEAD,
  savingsTable
} from '../topics/savings.js';
import { moneyTag } from './shared-blocks.js';
import type { Source } from './source.js';

export const savingsSection = (source: Source): Block =>
  section('Savings by end use and fuel', [savingsTable(source.chosen, source.result.dwellingUnits)], {
    ...moneyTag(source),
    lead: SAVINGS_LEAD,
    whole: true
  });

export function leveragingSection(source: Source): Block | false {
  const { chosen, result, isMultifamily } = source;
  return (
    ((isMultifamily && chosen.measures.length > 0) || chosen.buyDownUsd > 0) &&
    section('Leveraging', [leveragingTable(chosen), paragraph(payersText(chosen))], {
      ...moneyTag(source),
      lead: leveragingLead(result.minimumSir)
    })
  );
}

export const aloneSection = (source: Source): Block =>
  section('Each measure alone', [aloneTable(source.alone)], {
    ...moneyTag(source),
    lead: aloneLead(source.alone)
  });

export const monthlySection = ({ result }: Source): Block =>
  section(
    MONTHLY_TITLE,
    fuelsByMonth(result).map((fuel) => {
      const chart = fuelByMonthChart(fuel);
      return section(chart.title, [{ kind: 'chart', chart }, monthlyTable(fuel)], { whole: true });
    }),
    { lead: monthlyLead(result) }
  );
