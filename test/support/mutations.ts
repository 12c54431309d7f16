import fc from 'fast-check';

export const seeded = (numRuns) => ({ seed: Number(process.env.SEED ?? 1), numRuns });

const edits = (pieces) =>
  fc.array(
    fc.record({ at: fc.nat(), cut: fc.nat(2), piece: fc.option(pieces, { nil: undefined }) }),
    { minLength: 1, maxLength: 3 },
  );

function edited(parts, changes) {
  const result = [...parts];
  for (const { at, cut, piece } of changes)
    result.splice(at % (result.length + 1), cut, ...(piece === undefined ? [] : [piece]));
  return result;
}

/** One of the samples, with up to three cuts, insertions of these pieces, or replacements. */
export const mutatedText = (samples, pieces) =>
  fc
    .tuple(fc.constantFrom(...samples), edits(fc.constantFrom(...pieces)))
    .map(([sample, changes]) => edited(sample, changes).join(''));

export const mutatedBytes = (samples) =>
  fc
    .tuple(fc.constantFrom(...samples), edits(fc.nat(255)))
    .map(([sample, changes]) => Uint8Array.from(edited(sample, changes)));
