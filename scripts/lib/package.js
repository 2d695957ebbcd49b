// Turns Trunk's output and the two parts of the wasm into a release: the site with its content security policy and
// offline worker, the single file and the zip.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { zipSync } from "fflate";

const DIST = "dist";
const PARTS = process.argv[2];
const TYPES = { svg: "image/svg+xml", woff2: "font/woff2" };

const bytes = (name) => readFileSync(join(DIST, name));
const text = (name) => bytes(name).toString();
const hash = (content, encoding) => createHash("sha256").update(content).digest(encoding);
const files = () => readdirSync(DIST, { recursive: true }).filter((name) => statSync(join(DIST, name)).isFile()).sort();
const minified = (code, loader) => transformSync(code, { loader, minify: true, charset: "utf8" }).code;
const dataUrl = (name) => `data:${TYPES[name.split(".").pop()]};base64,${bytes(name).toString("base64")}`;

/** Fails if the page is not as expected, so that a new Trunk cannot quietly give a broken release. */
function replace(page, pattern, replacer) {
  if (page.search(pattern) < 0) throw new Error(`Nothing in the built site matches ${pattern}`);
  return page.replace(pattern, replacer);
}

const edited = (page, edits) => edits.reduce((page, [pattern, replacer]) => replace(page, pattern, replacer), page);

function store(stem, ending, content) {
  const name = `${stem}-${hash(content, "hex").slice(0, 16)}${ending}`;
  writeFileSync(join(DIST, name), content);
  return name;
}

function take(name) {
  const content = text(name);
  rmSync(join(DIST, name));
  return content;
}

/** Styles are set on elements as the board is laid out, so only they may be inline without a hash. */
function withPolicy(page, source) {
  const scripts = [...page.matchAll(/<script(?![^>]*\ssrc=)[^>]*>([^]*?)<\/script>/g)].map(([, code]) => `'sha256-${hash(code, "base64")}'`);
  const policy = [
    `default-src ${source}`,
    `script-src ${source === "'self'" ? source : ""} 'wasm-unsafe-eval' ${scripts.join(" ")}`,
    "style-src 'self' 'unsafe-inline'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return replace(page, /<meta charset[^>]*>/, (charset) => `${charset}<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">`);
}

/** A page that is still open on an older release must get the lesson module of that release. */
function nameLessonModule() {
  const name = `pivotboard-lesson-${hash(bytes("pivotboard-lesson_bg.wasm"), "hex").slice(0, 16)}`;
  for (const ending of [".js", "_bg.wasm"]) renameSync(join(DIST, `pivotboard-lesson${ending}`), join(DIST, name + ending));
  return name;
}

function singleFile(page, lessons) {
  const script = (code, type = "") => `<script${type}>${code.replaceAll("</script", "<\\/script")}</script>`;
  const app = files().find((name) => /^pivotboard-web-.*\.js$/.test(name)).slice(0, -".js".length);
  const start = `__wbg_init({ module_or_path: pivotboard.bytes("${bytes(`${app}_bg.wasm`).toString("base64")}") });`;
  const style = (name) => text(name).replace(/url\("?(fonts\/[^")]+)"?\)/g, (_, font) => `url(${dataUrl(font)})`);
  const edits = [
    [/<link rel="(module)?preload"[^>]*>/g, () => ""],
    [/<link rel="stylesheet" href="([^"]+)"[^>]*>/g, (_, name) => `<style>${style(name)}</style>`],
    [/href="icon\.svg"/, () => `href="${dataUrl("icon.svg")}"`],
    [/<script type="module">[^]*?<\/script>/, () => script(`${text(`${app}.js`)}\n${start}`, ' type="module"')],
    [/<script src="([^"]+)"[^>]*><\/script>/, (_, name) => script(text(name)) + script(text(`${lessons}.js`))],
    [/content="pivotboard-lesson"/, () => `data-inline="true" content="${bytes(`${lessons}_bg.wasm`).toString("base64")}"`],
  ];
  return withPolicy(edited(page, edits), "data:");
}

/** Puts the first part of the wasm in the place of the whole, and makes the files that load with it few and small. */
function site(page, lessons) {
  for (const whole of files().filter((name) => name.startsWith("pivotboard-web-"))) rmSync(join(DIST, whole));
  const [first, rest] = [["web", "first"], ["rest", "rest"]].map(([name, part]) => store(`pivotboard-${name}`, ".wasm", readFileSync(join(PARTS, `${part}.wasm`))));
  const glue = replace(readFileSync(join(PARTS, "main.js"), "utf8"), /import \* as (\w+) from "\.\/__wasm_split\.js"/, (_, name) => `const ${name} = pivotboard.splitImports(() => wasm)`);
  const app = store("pivotboard-web", ".js", minified(`${glue}\n__wbg_init({ module_or_path: "${first}" }).then(pivotboard.shareExports);`, "js"));
  const sheets = /(<link rel="stylesheet"[^>]*>\s*)+/;
  const style = (links) => [...links.matchAll(/href="([^"]+)"/g)].map(([, name]) => take(name)).join("\n");
  const metas = `<meta name="offline-worker" content="offline.js"><meta name="rest-of-wasm" content="${rest}">`;
  const edits = [
    [/<link rel="(module)?preload"[^>]*>/g, () => ""],
    [sheets, (links) => `<link rel="stylesheet" href="${store("style", ".css", minified(style(links), "css"))}">`],
    [/<script src="([^"]+)"[^>]*>/, (_, name) => `<script src="${store("shell", ".js", minified(take(name), "js"))}">`],
    [/<script type="module">[^]*?<\/script>/, () => `<link rel="preload" href="${first}" as="fetch" crossorigin><script type="module" src="${app}"></script>`],
    [/content="pivotboard-lesson"[^>]*>/, () => `content="${lessons}">${metas}`],
  ];
  return withPolicy(edited(page, edits), "'self'");
}

function offlineWorker() {
  // Some hosts rewrite HTML on its way, so the page is the one file without a hash.
  const stored = files().filter((name) => /\.(js|wasm|css|woff2|svg)$/.test(name));
  const listed = [{ path: "./" }, ...stored.map((path) => ({ path, integrity: `sha256-${hash(bytes(path), "base64")}` }))];
  const name = hash(JSON.stringify(listed) + text("index.html"), "hex").slice(0, 16);
  return `const RELEASE = ${JSON.stringify({ name, files: listed })};\n${readFileSync("static/offline.js")}`;
}

if (existsSync(join(DIST, "offline.js"))) throw new Error(`${DIST} is packaged already. Run scripts/build.`);
const [page, lessons] = [text("index.html"), nameLessonModule()];
writeFileSync(join(DIST, "pivotboard.html"), singleFile(page, lessons));
writeFileSync(join(DIST, "index.html"), site(page, lessons));
writeFileSync(join(DIST, "offline.js"), offlineWorker());
for (const licence of ["LICENSE-MIT", "LICENSE-APACHE"]) writeFileSync(join(DIST, licence), readFileSync(licence));
writeFileSync(join(DIST, "pivotboard.zip"), zipSync(Object.fromEntries(files().map((name) => [`pivotboard/${name}`, bytes(name)]))));
