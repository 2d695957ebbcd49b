// What the page needs from outside its wasm: the lesson module, the clipboard, the offline worker, and a last word
// if the wasm stops.

function addScript(src) {
  return new Promise((onload, onerror) => document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror })));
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

window.pivotboard = {
  bytes(base64) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    return bytes;
  },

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
    if (worker) await navigator.serviceWorker.register(worker);
  } catch (error) {
    console.info("Pivotboard will not work offline here:", error.message);
  }
});
