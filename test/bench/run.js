import { cpus, loadavg, totalmem } from 'node:os';
import { stderr, stdout } from 'node:process';
import { parseArgs } from 'node:util';
import { CONTENDERS, FEWEST_JUDGED_FIELDS, measureForms } from './measure-forms.js';
import { measureHandler } from './measure-handler.js';
import { measureInbox } from './measure-inbox.js';
import { measureOpening } from './measure-opening.js';
import { measureScaling } from './measure-scaling.js';
import { measureSize } from './measure-size.js';
import { measureTasks } from './measure-tasks.js';
import { measureVisit } from './measure-visit.js';
import { measureWorkspace } from './measure-workspace.js';
import { figure, goalsTable } from './report.js';
import { MOST_SLOW_ROUNDS } from './samples.js';
import { openStage } from './stage.js';

const PARTS = {
  visit: measureVisit,
  forms: measureForms,
  opening: measureOpening,
  scaling: measureScaling,
  handler: measureHandler,
  tasks: measureTasks,
  inbox: measureInbox,
  workspace: measureWorkspace,
  size: measureSize,
};

const text = (fallback) => ({ type: 'string', default: fallback });
const { values } = parseArgs({
  options: {
    only: text(Object.keys(PARTS).join()),
    contenders: text(Object.keys(CONTENDERS).join()),
    fields: text('100,1000,5000'),
    'per-section': text('20'),
    rounds: text('5'),
  },
});

function namesIn(option, known) {
  const names = values[option].split(',');
  if (names.every((name) => Object.hasOwn(known, name))) return names;
  throw new Error(`--${option} takes some of ${Object.keys(known).join()}.`);
}

function countsIn(option, least) {
  const counts = values[option].split(',').map(Number);
  if (counts.every((count) => Number.isInteger(count) && count >= least)) return counts;
  throw new Error(`--${option} takes whole numbers from ${least}.`);
}

const parts = namesIn('only', PARTS);
const options = {
  contenders: namesIn('contenders', CONTENDERS),
  fields: countsIn('fields', 100),
  perSection: countsIn('per-section', 10)[0],
  rounds: countsIn('rounds', 1)[0],
};

const loadAtStart = loadavg()[0];
const stage = await openStage();
const results = [];
try {
  for (const part of parts) {
    stderr.write(`Measuring ${part}…\n`);
    results.push(await PARTS[part](stage, options));
    stderr.write(
      `${results
        .at(-1)
        .goals.map((goal) => `  ${goal.join(', ')}\n`)
        .join('')}`,
    );
  }
} finally {
  await stage.close();
}

const machine =
  `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB; ` +
  `headless Chromium ${stage.version}. Medians of ${options.rounds} rounds, and of at most ` +
  `${MOST_SLOW_ROUNDS} for long lists and over 1,000 fields. The load average was ` +
  `${loadAtStart.toFixed(1)} before the run and ${loadavg()[0].toFixed(1)} at its end.`;
const goals = results.flatMap((result) => result.goals);
const judged = options.fields.filter((count) => count >= FEWEST_JUDGED_FIELDS).map(figure);
const blocks = [
  machine,
  ...(parts.includes('forms') && judged.length > 0
    ? [`Results for the form are at ${judged.join(' / ')} fields.`]
    : []),
  ...(goals.length > 0 ? [goalsTable(goals)] : []),
  ...results.flatMap((result) => result.details),
];
stdout.write(`${blocks.join('\n\n')}\n`);
