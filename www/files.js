// Gathers the files that are dropped, pasted or picked. One from a folder is named by its path.
// The build joins this to boot.js.

/** A folder may hold much else. */
const OF_A_DECK = /\.(md|markdown|png|jpe?g|gif|webp|avif|bmp|svg)$/i;
const UNWANTED_FOLDER = /(^|\/)(\.[^/]+|node_modules)\//;
/** So that a whole disk, dropped by mistake, is given up soon. */
const MOST_ENTRIES = 20_000;

/**
 * @param {FileSystemEntry[]} entries
 * @returns {Promise<File[]>}
 */
async function filesUnder(entries) {
  const files = [];
  for (const entry of entries) {
    const path = entry.fullPath.slice(1);
    if (entry.isFile && OF_A_DECK.test(path)) {
      /** @type {File} */
      const file = await new Promise((...settle) =>
        /** @type {FileSystemFileEntry} */ (entry).file(...settle),
      );
      files.push(new File([file], path));
    } else if (entry.isDirectory && !UNWANTED_FOLDER.test(`${path}/`)) {
      const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
      // A reader gives a few at a time, and then none.
      for (let count = -1; count < entries.length && entries.length < MOST_ENTRIES;) {
        count = entries.length;
        entries.push(...(await new Promise((...settle) => reader.readEntries(...settle))));
      }
    }
  }
  return files;
}

window.gaclexFilesIn = (event) => {
  const data = event instanceof ClipboardEvent ? event.clipboardData : event.dataTransfer;
  if (!data?.files.length) return undefined;
  const files = [...data.files];
  if (event instanceof ClipboardEvent) {
    // A word processor copies a picture of the text along with it.
    const text = data.getData("text/plain").trim();
    return text && !text.endsWith(files[0].name) ? undefined : Promise.resolve(files);
  }
  const entries = [...data.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some((entry) => entry.isDirectory) ? filesUnder(entries) : Promise.resolve(files);
};

/** Held, since Safari forgets an input that nothing refers to. */
let picker = document.createElement("input");

window.gaclexPick = (isFolder) =>
  new Promise((resolve) => {
    const wanted = isFolder ? { webkitdirectory: true } : { accept: "image/*", multiple: true };
    picker = Object.assign(document.createElement("input"), { type: "file", ...wanted });
    picker.onchange = () => {
      const files = [...(picker.files ?? [])];
      const named = files.map((file) => new File([file], file.webkitRelativePath || file.name));
      const isWanted = (/** @type {File} */ { name }) =>
        !isFolder || (OF_A_DECK.test(name) && !UNWANTED_FOLDER.test(name));
      resolve(named.filter(isWanted));
    };
    picker.click();
  });
