// The runs that this browser holds. They outlast a reload, wherever the browser allows a page to keep anything.

const storagePrefix = `fushi:${test.fingerprint}:`;

/** @type {Map<string, string>} What could not be stored, and lasts only as long as the page. */
const unstored = new Map();

/**
 * @param {"localStorage" | "sessionStorage"} where the browser's store, or this tab's
 * @param {string} key
 * @returns {string}
 */
function recall(where, key) {
  try {
    return unstored.get(key) || window[where].getItem(storagePrefix + key) || "";
  } catch (refusal) {
    return "";
  }
}

/**
 * @param {"localStorage" | "sessionStorage"} where
 * @param {string} key
 * @param {string} value
 * @returns {void}
 */
function keep(where, key, value) {
  try {
    window[where].setItem(storagePrefix + key, value);
    unstored.delete(key);
  } catch (refusal) {
    unstored.set(key, value);
  }
}

/**
 * @param {Run} run
 * @returns {void}
 */
function keepRun(run) {
  keep("localStorage", `run:${run.id}`, JSON.stringify(run));
}

/** @returns {Run[]} the earliest first */
function keptRuns() {
  const keys = new Set(unstored.keys());
  try {
    for (const key of Object.keys(localStorage).filter((each) => each.startsWith(storagePrefix))) {
      keys.add(key.slice(storagePrefix.length));
    }
  } catch (refusal) {
    // Then all is among the unstored.
  }
  return [...keys].filter((key) => key.startsWith("run:")).sort().map((key) => JSON.parse(recall("localStorage", key)));
}
