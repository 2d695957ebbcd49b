// What the page needs from outside its wasm: the rest of that wasm, the lesson module, the clipboard, the offline
// worker, and a last word if the wasm stops.

function addScript(src) {
  return new Promise((onload, onerror) => document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })));
}

function lowBytes(text) {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

async function loadLessons() {
  // The single file holds the module itself, and the site only its name.
  const { content, dataset } = document.querySelector("meta[name=lesson-module]");
  if (!dataset.inline) await addScript(`${content}.js`);
  /* global wasm_bindgen */
  await wasm_bindgen({ module_or_path: dataset.inline ? window.pivotboard.bytes(content) : `${content}_bg.wasm` });
  return wasm_bindgen;
}

let lessons;

// Only a release is cut in two. In any other build, all the code is there from the start.
const restAddress = document.querySelector("meta[name=rest-of-wasm]")?.content;
let restState = restAddress ? "absent" : "here";
let shareExports, firstExports;
const firstPart = new Promise((resolve) => (shareExports = (exports) => resolve((firstExports = exports))));

function settleRest(state) {
  if (restState !== "here") restState = state;
  dispatchEvent(new Event("pivotboard-code"));
}

function missRest(error) {
  console.info("The rest of Pivotboard could not be fetched:", error.message);
  settleRest("failed");
}

async function fetchRest() {
  if (restState === "here" || restState === "coming") return;
  restState = "coming";
  try {
    // A request that has stalled must fail, or it could never be tried again.
    const signal = AbortSignal.timeout?.(60_000);
    const [rest] = await Promise.all([WebAssembly.compile(await (await fetch(restAddress, { signal })).arrayBuffer()), firstPart]);
    if (restState !== "here") await WebAssembly.instantiate(rest, { __wasm_split: firstExports });
    settleRest("here");
  } catch (error) {
    missRest(error);
  }
}

/** A browser prints as soon as `beforeprint` returns, so there alone the page has to wait. */
function fetchRestBlocking() {
  if (restState === "here" || !firstExports) return;
  try {
    const request = new XMLHttpRequest();
    request.open("GET", restAddress, false);
    request.overrideMimeType("text/plain; charset=x-user-defined");
    request.send();
    new WebAssembly.Instance(new WebAssembly.Module(lowBytes(request.responseText)), { __wasm_split: firstExports });
    settleRest("here");
  } catch (error) {
    missRest(error);
  }
}

// It is fetched at the first sign of a user, or at once for any link but that of a plain row reduction.
for (const name of ["pointermove", "pointerdown"]) addEventListener(name, fetchRest, { once: true });
for (const name of ["click", "keydown", "online"]) addEventListener(name, fetchRest, { capture: true });
addEventListener("beforeprint", fetchRestBlocking);
const isPlain = (part) => /^(|method=r?ref|step=\w*|(m|choose)=([^a-z%]|%(0A|20|2[BCF]|3[AB]|7C))*)$/i.test(part);
const fetchRestForLink = () => (location.hash.length < 20_000 && location.hash.slice(1).split("&").every(isPlain) ? null : fetchRest());
const restForLink = fetchRestForLink();
addEventListener("hashchange", fetchRestForLink);

window.pivotboard = {
  isFetchingCode: () => restState === "coming",
  hasAllCode: () => restState === "here",

  /** Lets a link open whole, unless its code is slow to come. */
  codeForLink: () => Promise.race([restForLink, new Promise((resolve) => setTimeout(resolve, 3000))]),

  /** What the first part imports, given a way to its exports. */
  splitImports: (exports) => ({
    __wasm_split_load_rest(callback, data) {
      // After a failure only the user tries again, or drawing the failure would.
      if (restState === "absent") fetchRest();
      exports().__indirect_function_table.get(callback)(data, restState === "here");
    },
  }),

  shareExports,

  /** Settles in a task of its own. A chain of timers would idle 4 ms a turn, and far longer in a hidden tab. */
  nextTask() {
    const { port1, port2 } = new MessageChannel();
    port2.postMessage(null);
    return new Promise((resolve) => (port1.onmessage = () => resolve(port1.close())));
  },

  bytes: (base64) => lowBytes(atob(base64)),

  lessons() {
    lessons ??= loadLessons().catch((error) => {
      lessons = undefined;
      throw error;
    });
    return lessons;
  },

  /** Without https there is no clipboard API, and the older way has to do. */
  async copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      const put = (event) => {
        event.clipboardData.setData("text/plain", text);
        event.preventDefault();
      };
      document.addEventListener("copy", put);
      const isCopied = document.execCommand("copy");
      document.removeEventListener("copy", put);
      return isCopied;
    }
  },

  /** `typed` holds the newest input, and `working` the last problem that did no harm. */
  stopped(typed, working) {
    const notice = document.getElementById("stopped").content.cloneNode(true);
    const [restore, before] = notice.querySelectorAll("a");
    restore.href = `#${typed}`;
    before.href = `#${working}`;
    before.parentElement.hidden = typed === working;
    notice.querySelector("textarea").value = restore.href;
    for (const link of [restore, before]) link.addEventListener("click", () => setTimeout(() => location.reload()));
    document.body.replaceChildren(notice);
  },
};

addEventListener("load", async () => {
  // Only a release names a worker. A sandbox or a private window may refuse it, and the site then needs its network.
  const worker = document.querySelector("meta[name=offline-worker]")?.content;
  try {
    if (!worker) return;
    // After the first visit, the rest costs no download.
    if (navigator.serviceWorker.controller) fetchRest();
    await navigator.serviceWorker.register(worker);
  } catch (error) {
    console.info("Pivotboard will not work offline here:", error.message);
  }
});
