// The commands and their options. They are public: each may be added to, and is never removed or renamed.
import { Command, Option } from 'commander';
import { description, version } from '../../package.json';
import { MODEL_LABELS } from '../lib/engine/audit/audit.js';
import { REPORT_KINDS } from '../lib/report/kinds.js';
import { actualWeatherOption } from './actual-weather.js';
import { addBillsCommand } from './bills.js';
import { convert } from './convert.js';
import type { ReportFlags } from './report.js';
import { dollarsIn, run } from './run.js';
import { addServerCommands } from './server-commands.js';

const weather = () =>
  new Option(
    '--weather <file|dir>',
    'a weather file, or a folder to search for the station that the audit names'
  );

export const program = new Command('sillbox').description(description).version(version).showHelpAfterError();

program
  .command('run')
  .description('audit each file and print its retrofit package')
  .argument('<file...>', 'Sillbox audits, HPXML or Weatherization Assistant NEAT input')
  .addOption(new Option('--model <model>', "in place of the audit's own").choices(Object.keys(MODEL_LABELS)))
  .addOption(weather())
  .addOption(actualWeatherOption())
  .option('--no-measures', 'give energy use before any measure, and no package')
  .addOption(
    new Option('--budget <dollars>', 'add the package with the highest net present value within this limit')
      .argParser(dollarsIn)
      .conflicts('measures')
  )
  .option('--calibrate', "fit the uncertain inputs to the file's bills, and accept every change")
  .option('--json', 'print one line of JSON for each file')
  .action(run);

program
  .command('convert')
  .description('save a file as a Sillbox audit that carries its climate and library, or as HPXML')
  .argument('<in>', 'any file that run reads')
  .argument('<out>', 'a name that ends in .json or .xml')
  .addOption(weather())
  .action(convert);

program
  .command('report')
  .description('save a report as a PDF, or the measures as CSV')
  .argument('<file>', 'any file that run reads')
  .requiredOption('--out <file>', 'a name that ends in .pdf or .csv')
  .addOption(new Option('--kind <kind>', 'which report a PDF holds').choices(REPORT_KINDS).default('audit'))
  .addOption(weather())
  // Loaded only when asked for, so that the other commands do not wait for the PDF library.
  .action(async (file: string, flags: ReportFlags) => (await import('./report.js')).report(file, flags));

addBillsCommand(program);
addServerCommands(program);
