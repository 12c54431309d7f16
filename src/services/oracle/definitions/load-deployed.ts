import type { Root } from '../../../payload/open-payload.js';
import { DocumentError } from '../../../xml/document-error.js';
import { defaultLimits, withLimits } from '../../../xml/limits.js';
import type { Read } from '../../../xml/location.js';
import { readBundle, type Bundle } from './bundles.js';
import type { Deployment } from './deployment.js';
import { findTaskFile } from './find-task-file.js';
import type { DefinitionOptions } from './options.js';
import { foldersAround, readRoot } from './read-task-definition.js';
import { NoAnswer } from './server-files.js';
import type { Sources } from './sources.js';
import { parseTaskFile, type TaskFile } from './task-file.js';

/** As much of one deployment's files as could be had. */
export interface Deployed {
  readonly file?: TaskFile | undefined;
  readonly root?: Root | undefined;
  readonly bundle: Bundle;
  /** Why there is no file, or no root. */
  readonly problem?: DocumentError | undefined;
  /** Another try would give the same. */
  readonly isFinal: boolean;
}

export async function loadDeployed(
  deployment: Deployment,
  options: DefinitionOptions,
  sources: Sources,
): Promise<Deployed> {
  const limits = withLimits(defaultLimits, options.limits);
  let file: TaskFile | undefined;
  let bundle: Bundle = new Map();
  let isFinal = true;
  try {
    const found = await findTaskFile({ deployment, options, sources, limits });
    const { location, folder } = found;
    file = parseTaskFile(found.content, location, limits);
    const readAny = sources.readerFor(folder ?? location);
    const read: Read = (each) =>
      readAny(each).catch((error: unknown) => {
        if (error instanceof NoAnswer) isFinal = false;
        throw error;
      });
    const folders = folder === undefined ? foldersAround(location) : [folder];
    if (file.bundle)
      bundle = await readBundle(file.bundle, { folders, read, locales: options.locales });
    const root = await readRoot(file, read, limits);
    return { file, root, bundle, isFinal };
  } catch (problem) {
    if (!(problem instanceof DocumentError)) throw problem;
    return { file, bundle, problem, isFinal: false };
  }
}
