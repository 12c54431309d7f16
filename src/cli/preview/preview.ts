import process from 'node:process';
import { EXIT, toText, type Result } from '../result.js';
import { NoEngine } from './connect.js';
import { openBrowser } from './open-browser.js';
import type { PreviewLine } from './preview-line.js';
import { startPreview, type RunningPreview } from './start-preview.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Serves the preview until it is interrupted. */
export async function preview(line: PreviewLine): Promise<Result> {
  const say = (...lines: readonly string[]): void => void process.stdout.write(toText(lines));
  let running: RunningPreview;
  try {
    running = await startPreview(line, process.env, say);
  } catch (error) {
    if (!(error instanceof NoEngine)) throw error;
    return {
      code: EXIT.input,
      stderr: toText([
        `human-task-form: ${error.message}`,
        'human-task-form doctor <url> --details tells more.',
      ]),
    };
  }
  const interrupted = interruption();
  say(
    '',
    `  ${running.address}`,
    '',
    'This address lets one browser in. Ctrl-C stops the preview.',
  );
  if (!line.options['no-open'])
    openBrowser(running.address, process.env, () =>
      say('No browser could be opened, so open the address yourself.'),
    );
  await interrupted;
  await running.close();
  return { code: EXIT.fine };
}

/** A second signal ends the program at once, should an engine be slow to sign out. */
function interruption(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      for (const signal of SIGNALS) process.off(signal, stop);
      resolve();
    };
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}
