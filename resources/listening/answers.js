// A run as the text that core/studies/listening/answer_text.cpp reads, and the ways of handing it in by hand.

/**
 * FNV-1a, of 32 bits.
 * @param {Uint8Array} bytes
 * @returns {string}
 */
function checksumOf(bytes) {
  const hash = bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 16777619), 2166136261);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/**
 * @param {Trial} trial
 * @returns {(number | number[])[]}
 */
function compactTrial({ sounds, choice, replays, heardAt = 0, answeredAt = 0 }) {
  return choice === undefined
    ? [sounds]
    : [sounds, choice, Math.max(answeredAt - heardAt, 0) / 1000, replays, Math.floor(answeredAt / 1000)];
}

/**
 * @param {Run} run
 * @returns {string}
 */
function answerTextOf(run) {
  const bytes = new TextEncoder().encode(JSON.stringify({
    test: test.fingerprint,
    id: run.id,
    listener: run.listener,
    started: Math.floor(run.startedAt / 1000),
    background: run.background,
    trials: run.trials.map(compactTrial),
  }));
  const letters = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")).replace(/=/g, "");
  return `FUSHI-ANSWERS-1\n${(checksumOf(bytes) + letters).replace(/.{1,64}/g, "$&\n")}FUSHI-END\n`;
}

/**
 * @param {Run[]} runs
 * @returns {void}
 */
function saveAsFile(runs) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(runs.map(answerTextOf), { type: "text/plain" }));
  link.download = `answers-${runs[runs.length - 1].id.slice(0, 27)}.txt`;
  link.click();
}

/**
 * @param {HTMLTextAreaElement} field
 * @returns {Promise<boolean>} whether its text is on the clipboard
 */
async function copyField(field) {
  field.select();
  field.setSelectionRange(0, field.value.length);
  // The newer way is there only for pages that came by HTTPS, which a classroom's did not.
  if (document.execCommand("copy")) {
    return true;
  }
  return Boolean(navigator.clipboard) && navigator.clipboard.writeText(field.value).then(() => true, () => false);
}
