import fc from 'fast-check';

/** One of the samples, with a few of its tokens dropped or replaced by others of its own. */
export function mutated(samples: readonly string[]) {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), {
    minLength: 1,
    maxLength: 4,
  });
  return fc.tuple(fc.constantFrom(...samples), edits).map(([source, changes]) => {
    const tokens = source.match(/\w+|\s+|./gs)!;
    for (const [to, from, drops] of changes)
      tokens[to % tokens.length] = drops ? '' : tokens[from % tokens.length];
    return tokens.join('');
  });
}
