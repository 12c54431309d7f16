import process from 'node:process';
import { tame } from '../../services/oracle/transport/faults.js';
import type { Options } from '../command-line.js';
import { EXIT, toJson, toText, type Result } from '../result.js';
import { examineCamunda } from './camunda.js';
import { checksFor } from './checks.js';
import { Examination } from './examination.js';
import { untried } from './findings.js';
import { examineOracle } from './oracle.js';
import { reach } from './reach.js';
import { doctorText, type DoctorReport } from './report.js';
import { say } from './said.js';
import { settingsOf } from './settings.js';

const WRITES = untried(
  say`doctor only reads.`,
  say`Save and decide one task of a test process through your own page.`,
);

/** Tries the adapter's assumptions on one server, by reading alone. */
export async function doctor(url: string, options: Options, version: string): Promise<Result> {
  const exam = new Examination(settingsOf(url, options, process.env));
  const answer = await reach(exam);
  const engine = answer?.engine ?? exam.settings.engine;
  const complete =
    !!answer && (await (engine === 'oracle' ? examineOracle(exam) : examineCamunda(exam, answer)));
  exam.findings.note('writes', WRITES);

  const findings = checksFor(engine).map((check) => exam.findings.of(check));
  const ok = findings.every(({ status }) => status !== 'failed');
  const node = process.versions.node;
  const report: DoctorReport = { ok, complete, version, node, engine, findings };
  return {
    code: !complete ? EXIT.input : ok ? EXIT.fine : EXIT.faults,
    stdout: options.json ? toJson(report) : doctorText(report),
    ...(options.details && { stderr: detailsOf(exam) }),
  };
}

function detailsOf({ findings, settings: { password, token } }: Examination): string {
  const secrets = [password, token].filter((each) => each !== undefined);
  const lines = findings.details.map((each) => tame(each, secrets));
  const heading = "Details. These may quote names and a task's content, so do not publish them.";
  return lines.length > 0 ? toText(['', heading, ...lines]) : '';
}
