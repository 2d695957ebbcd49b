/** The same matrix with entries in −9..9 for the same seed. */
export function randomMatrix(height, width, seed) {
  let state = seed * 7919;
  const entry = () => ((state = (state * 48271) % 2147483647) % 19) - 9;
  return Array.from({ length: height }, () => Array.from({ length: width }, entry));
}

/** Entries of about six digits: five such matrices are their digits in base 19. */
export function longMatrix(height, width) {
  const places = SEEDS.map((seed) => randomMatrix(height, width, seed));
  return places.reduce((sum, place) => sum.map((row, down) => row.map((entry, across) => 19 * entry + place[down][across])));
}

export const written = (rows) => rows.map((row) => row.join(",")).join(";");

export const SEEDS = [1, 2, 3, 4, 5];

export async function each(items, measure) {
  const results = [];
  for (const item of items) results.push(await measure(item));
  return results;
}

export const median = (values) => values.toSorted((x, y) => x - y)[values.length >> 1];

export const report = (what, figure) => console.log(`${what.padEnd(58)} ${figure}`);

export const spread = (times) => `median ${median(times).toFixed(1)} ms, worst ${Math.max(...times).toFixed(1)} ms`;
