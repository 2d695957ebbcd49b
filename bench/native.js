// The command line beside SymPy and python-flint. Their results must agree.
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { SEEDS, randomMatrix, report, spread, written } from "./support.js";

const PYTHON = `
import json, sys, time, flint, sympy
rows = json.load(sys.stdin)
start = time.perf_counter()
reduced = (sympy.Matrix(rows) if sys.argv[1] == "sympy" else flint.fmpq_mat(rows)).rref()[0]
print(json.dumps([1000 * (time.perf_counter() - start), [list(map(str, row)) for row in reduced.tolist()]]))
`;

const times = { pivotboard: [], sympy: [], flint: [] };
for (const seed of SEEDS) {
  const rows = randomMatrix(60, 61, seed);
  const start = performance.now();
  const output = execFileSync("target/release/pivotboard", ["rref", `--m=${written(rows)}`, "--format=json", "--result-only"]);
  times.pivotboard.push(performance.now() - start);
  for (const library of ["sympy", "flint"]) {
    // Left to itself, SymPy would use python-flint's numbers.
    const options = { input: JSON.stringify(rows), env: { ...process.env, SYMPY_GROUND_TYPES: "python" } };
    const [time, matrix] = JSON.parse(execFileSync("python3", ["-c", PYTHON, library], options));
    deepStrictEqual(JSON.parse(output).result.matrix, matrix);
    times[library].push(time);
  }
}
for (const [name, list] of Object.entries(times)) report(`Native rref 60×61: ${name}`, spread(list));
