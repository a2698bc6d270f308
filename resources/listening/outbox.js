// Sends answers to the classroom's computer, again and again until it says that it has stored them.

let isSending = false;
let retryTimer = 0;
/** Whether the last try left any unsent. */
let isBehind = false;

/**
 * @param {string} action
 * @param {string} body
 * @param {number} patienceMs
 * @returns {Promise<string>} the reply; empty for any failure
 */
async function post(action, body, patienceMs) {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), patienceMs);
  try {
    const address = `${location.pathname.replace(/\/$/, "")}/${action}`;
    const reply = await fetch(address, { method: "POST", body, signal: controller.signal });
    return reply.ok ? await reply.text() : "";
  } catch (failure) {
    return "";
  } finally {
    clearTimeout(timer);
  }
}

/**
 * @param {string} listener
 * @returns {Promise<number>} her place in the counterbalancing
 */
async function turnOf(listener) {
  const given = test.sends ? await post("turn", "next", 4000) : "";
  return /^\d+$/.test(given) ? Number(given) : turnOfName(listener);
}

/**
 * @param {Run} run
 * @returns {boolean}
 */
function hasArrived(run) {
  return Number(recall("localStorage", `sent:${run.id}`)) >= answeredCount(run);
}

/**
 * Each request holds a whole run, so none that is lost or repeated matters.
 * @param {() => void} onNews called when it is known how things stand
 * @returns {Promise<void>}
 */
async function sendAnswers(onNews) {
  if (!test.sends || isSending) {
    return;
  }
  isSending = true;
  clearTimeout(retryTimer);
  let hasFailed = false;
  for (const run of keptRuns().filter((each) => !hasArrived(each))) {
    if (await post("answers", answerTextOf(run), 15000) === "stored") {
      keep("localStorage", `sent:${run.id}`, String(answeredCount(run)));
    } else {
      hasFailed = true;
    }
  }
  isSending = false;
  isBehind = hasFailed;
  if (!keptRuns().every(hasArrived)) {
    // At random, so that a class whose network comes back does not ask all at once.
    retryTimer = setTimeout(() => sendAnswers(onNews), hasFailed ? 1500 + randomBelow(1500) : 0);
  }
  onNews();
}
