// The first screen: instructions, consent, the listener's name and her background.

/** What has been entered, so that it outlasts a change of language. */
let draft = blankDraft();

/** @returns {{hasAgreed: boolean, listener: string, background: string[]}} */
function blankDraft() {
  return { hasAgreed: false, listener: "", background: test.background.map(() => "") };
}

/**
 * @param {{question: string, choices: string[]}} asked
 * @param {number} index
 * @returns {HTMLElement}
 */
function backgroundField({ question, choices }, index) {
  const options = ["", ...choices].map((value) => element("option", { value }, value || words("noAnswer")));
  const field = choices.length > 0
    ? element("select", {}, ...options)
    : element("input", { maxLength: 200, autocomplete: "off" });
  field.id = `background${index}`;
  field.value = draft.background[index];
  field.oninput = field.onchange = () => void (draft.background[index] = field.value);
  return element("label", {}, question, field);
}

/** @returns {HTMLElement[]} */
function consentFields() {
  const box = element("input", { type: "checkbox", id: "agree", checked: draft.hasAgreed });
  box.onchange = () => void (draft.hasAgreed = box.checked);
  return [
    element("p", { id: "consent", className: "prose card" }, test.consent),
    element("label", { className: "agree" }, box, words("agree")),
  ];
}

/**
 * A name that has an unfinished run in this browser goes on with it.
 * @param {string} listener
 * @returns {Promise<Run>}
 */
async function runOfListener(listener) {
  const earlier = keptRuns().find((run) => run.listener === listener && !isFinished(run));
  if (!earlier) {
    return newRun(listener, draft.background, await turnOf(listener));
  }
  // She will not remember the trial at which she stopped, so it starts afresh.
  Object.assign(earlier.trials[answeredCount(earlier)], { heardAt: undefined, replays: 0 });
  return earlier;
}

/**
 * @param {(run: Run) => void} begin
 * @returns {HTMLElement[]}
 */
function intakeScreen(begin) {
  // No name is offered or remembered by the field: the last one may be somebody else's.
  const name = element("input", { id: "listener", maxLength: 100, autocomplete: "off", value: draft.listener });
  name.oninput = () => void (draft.listener = name.value);
  const problem = element("p", { id: "problem", className: "problem" });
  problem.setAttribute("role", "alert");
  const start = element("button", { id: "start", className: "chief" }, words("start"));
  const form = element(
    "form", {},
    ...(test.instructions ? [element("p", { id: "instructions", className: "prose" }, test.instructions)] : []),
    ...(test.consent ? consentFields() : []),
    element("label", {}, words("name"), name),
    ...(test.background.length > 0 ? [element("p", { className: "faint" }, words("optional"))] : []),
    ...test.background.map(backgroundField),
    problem, start);
  form.onsubmit = (event) => {
    event.preventDefault();
    const listener = draft.listener.trim().replace(/\s+/g, " ");
    problem.textContent = test.consent && !draft.hasAgreed ? words("needsConsent") : listener ? "" : words("needsName");
    if (!problem.textContent) {
      start.disabled = true;
      runOfListener(listener).then((run) => {
        draft = blankDraft();
        begin(run);
      });
    }
  };
  const earlier = keptRuns().filter((run) => !hasArrived(run));
  const saveEarlier = button("saveEarlier", () => saveAsFile(earlier), { className: "minor" });
  return [heading(words("title")), form, ...(earlier.length > 0 ? [saveEarlier] : [])];
}
