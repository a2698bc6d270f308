// One listener's way through the test, from the first screen to the last.

/** @typedef {"volume" | "welcome" | "examples" | "ready" | "trial" | "end"} Step */

/**
 * @typedef {object} Sitting
 * @property {Run} run
 * @property {Step} step
 * @property {boolean} [isPlaying]
 * @property {boolean} [wasHeard] of the step's last hearing; undefined before any
 */

/** @type {Sitting | undefined} */
let sitting;

/**
 * @param {Run} run
 * @returns {Trial}
 */
function currentTrial(run) {
  return run.trials[answeredCount(run)];
}

/**
 * @param {Run} run
 * @param {Step} step
 * @returns {void}
 */
function goTo(run, step) {
  sitting = { run, step };
  stopSound();
  keepRun(run);
  keep("sessionStorage", "current", run.id);
  if (step === "examples" || (step === "trial" && currentTrial(run).heardAt === undefined)) {
    play(sitting);
  }
  show();
  scrollTo(0, 0);
}

/** @returns {void} */
function leave() {
  sitting = undefined;
  stopSound();
  keep("sessionStorage", "current", "");
  show();
}

/**
 * @param {number} sounding the place of the letter to light, or −1
 * @returns {void}
 */
function lightLetter(sounding) {
  document.querySelectorAll(".letters button").forEach((letter, place) => {
    letter.classList.toggle("sounding", place === sounding);
  });
}

/**
 * @param {Sitting} now
 * @returns {Promise<void>}
 */
async function play(now) {
  const { run, step } = now;
  const trial = currentTrial(run);
  // A replay counts from its start, so that interrupting it, as by a reload, wins none.
  const replay = step === "trial" && trial.heardAt !== undefined ? 1 : 0;
  trial.replays += replay;
  keepRun(run);
  now.isPlaying = true;
  show();
  const sounds = step === "volume" ? [test.item_of_sound.length] : step === "examples" ? soundsOfItem(-1) : trial.sounds;
  const wasHeard = await playSounds(sounds, lightLetter);
  if (now !== sitting) {
    return;
  }
  Object.assign(now, { isPlaying: false, wasHeard });
  if (wasHeard && step === "trial" && !replay) {
    trial.heardAt = Date.now();
  }
  keepRun(run);
  if (wasHeard && step === "examples") {
    goTo(run, "ready");
  } else {
    show();
  }
}

/**
 * @param {Run} run
 * @param {number} choice
 * @returns {void}
 */
function answer(run, choice) {
  Object.assign(currentTrial(run), { choice, answeredAt: Date.now() });
  goTo(run, isFinished(run) ? "end" : answeredCount(run) === practiceCount ? "ready" : "trial");
  sendAnswers(showNews);
}

/**
 * @param {Sitting} now
 * @returns {HTMLElement[]}
 */
function trialScreen(now) {
  const trial = currentTrial(now.run);
  const isHeard = trial.heardAt !== undefined;
  const isRated = test.design === "rated-pair";
  const replaysLeft = test.replays - trial.replays;
  const mayPlay = !now.isPlaying && (!isHeard || replaysLeft > 0);
  const letters = trial.sounds.map((_, place) => {
    const isX = test.design === "abx" && place === 2;
    const text = isX ? "X" : String.fromCharCode(65 + place);
    return isRated || isX
      ? button(`letter${text}`, () => play(now), { text, disabled: !mayPlay })
      : button(`choice${place + 1}`, () => answer(now.run, place), { text, className: "choice", disabled: !isHeard });
  });
  // 5 is for A, and so lies on its side.
  const ratings = [5, 4, 3, 2, 1].map((rating) => element(
    "button", { id: `choice${rating}`, disabled: !isHeard, onclick: () => answer(now.run, rating - 1) },
    element("b", {}, String(rating)), test.scale[rating - 1] || words(`rating${rating}`)));
  const wasInterrupted = now.wasHeard === false && !now.isPlaying && !isHeard;
  const again = button("play", () => play(now), {
    text: isHeard || now.isPlaying ? words("hearAgain", replaysLeft) : words("play"),
    disabled: !mayPlay,
  });
  return [
    heading(test.question || words("question")),
    element("div", { className: isRated ? "letters" : "letters choosing" }, ...letters),
    ...(isRated ? [element("div", { className: "ratings" }, ...ratings)] : []),
    hint(words(wasInterrupted ? "interrupted" : !isHeard ? "listen" : isRated ? "chooseNumber" : "chooseLetter")),
    ...(test.replays > 0 || mayPlay ? [again] : []),
  ];
}

/**
 * @param {Run} run
 * @returns {HTMLElement[]}
 */
function handInFields(run) {
  const field = element("textarea", { id: "answers", readOnly: true, value: answerTextOf(run) });
  field.setAttribute("aria-label", words("answers"));
  const said = hint(words("handIn"));
  const copy = async () => void (said.textContent = words(await copyField(field) ? "copied" : "copyByHand"));
  return [said, button("save", () => saveAsFile([run]), { className: "chief" }), button("copy", copy), field];
}

/**
 * @param {Run} run
 * @returns {HTMLElement[]}
 */
function endScreen(run) {
  const isByHand = !hasArrived(run) && (!test.sends || isBehind);
  const hasNews = test.sends && answeredCount(run) > 0 && hasArrived(run);
  const goingOn = [hint(words("stoppedHint")), button("goOn", () => goTo(run, "welcome"))];
  return [
    heading(words(isFinished(run) ? "done" : "stopped")),
    ...(isFinished(run) ? [] : goingOn),
    ...(hasNews ? [element("p", { id: "arrived", className: "hint" }, words("arrived"))] : []),
    ...(isByHand ? handInFields(run) : []),
    button("next", leave, { className: "minor" }),
  ];
}

/**
 * @param {Sitting} now
 * @returns {HTMLElement[]}
 */
function screenOf(now) {
  const { run, step, isPlaying = false } = now;
  const question = heading(test.question || words("question"));
  const isFresh = answeredCount(run) === 0 && run.trials[0].heardAt === undefined;
  /** @type {(next: Step, disabled?: boolean) => HTMLElement} */
  const goOn = (next, disabled = false) => button("goOn", () => goTo(run, next), { className: "chief", disabled });
  const player = button("play", () => play(now), { text: words(step === "volume" ? "playSound" : "play"), disabled: isPlaying });
  const wasInterrupted = now.wasHeard === false && !isPlaying;
  switch (step) {
  case "volume":
    return [heading(words("volume")), hint(words("volumeHint")), player, goOn("welcome", !now.wasHeard)];
  case "welcome":
    return [question, hint(words(isFresh ? "welcome" : "welcomeBack")),
      goOn(isFresh && soundsOfItem(-1).length > 0 ? "examples" : "trial")];
  case "examples":
    return [question, hint(words(wasInterrupted ? "interrupted" : "examples")), ...(isPlaying ? [] : [player])];
  case "ready":
    return [question, hint(words(answeredCount(run) < practiceCount ? "practiceNext" : "testNext")), goOn("trial")];
  case "trial":
    return trialScreen(now);
  default:
    return endScreen(run);
  }
}

/** @returns {HTMLElement[]} */
function headerFields() {
  const other = language === "ja" ? "en" : "ja";
  const speak = () => {
    language = other;
    keep("sessionStorage", "language", other);
    show();
  };
  const progress = element("div", { id: "progress" });
  const fields = [progress, button("language", speak, { text: other === "ja" ? "日本語" : "English" })];
  if (sitting && sitting.step === "trial") {
    const { run } = sitting;
    const done = answeredCount(run);
    progress.append(
      done < practiceCount
        ? words("practice", done + 1, practiceCount)
        : words("trial", done + 1 - practiceCount, run.trials.length - practiceCount),
      element("progress", { max: run.trials.length, value: done }));
    fields.push(button("stop", () => goTo(run, "end")));
  }
  return fields;
}

/** @returns {void} */
function showWarning() {
  part("footer").textContent = isBehind ? words("unsent") : unstored.size > 0 ? words("noStorage") : "";
}

/** @type {string} What the last screen showed of the sending, which is not drawn again under her fingers. */
let shownNews = "";

/** @returns {void} */
function showNews() {
  const news = sitting && sitting.step === "end" ? `${sitting.run.id} ${hasArrived(sitting.run)} ${isBehind}` : "";
  if (news && news !== shownNews) {
    show();
  }
  shownNews = news;
  showWarning();
}

/** @returns {void} */
function show() {
  document.documentElement.lang = language;
  document.title = words("title");
  fill("header", headerFields());
  fill("main", sitting ? screenOf(sitting) : intakeScreen((run) => goTo(run, test.checks_volume ? "volume" : "welcome")));
  showWarning();
}

/**
 * The window's keys: Space goes on or plays, and a number or a letter answers.
 * @param {KeyboardEvent} event
 * @returns {void}
 */
function pressKey(event) {
  if (!sitting || sitting.step === "end" || event.repeat || event.ctrlKey || event.metaKey || event.altKey) {
    return;
  }
  const key = event.key.normalize("NFKC").toLowerCase();
  const place = test.design === "rated-pair" || !/^[a-i]$/.test(key) ? Number(key) : "abcdefghi".indexOf(key) + 1;
  const isGoing = (key === " " || key === "enter") && !(event.target instanceof HTMLButtonElement);
  const target = isGoing
    ? document.querySelector("#goOn:enabled") || document.querySelector("#play")
    : document.getElementById(`choice${place}`);
  if (target instanceof HTMLElement) {
    event.preventDefault();
    target.click();
  }
}

/**
 * Another tab has taken up this run, so this one lets go of it and cannot write older answers over newer.
 * @param {StorageEvent} event
 * @returns {void}
 */
function yieldToOtherTab(event) {
  if (sitting && event.key === `${storagePrefix}run:${sitting.run.id}`) {
    leave();
  }
}

/** @returns {void} */
function startPage() {
  language = recall("sessionStorage", "language") || language;
  keep("localStorage", "visited", "yes"); // finds out now whether anything can be kept
  const run = keptRuns().find((kept) => kept.id === recall("sessionStorage", "current"));
  const isUnheard = run && run.trials[0].heardAt === undefined;
  sitting = run && { run, step: isFinished(run) ? "end" : isUnheard && test.checks_volume ? "volume" : "welcome" };
  document.addEventListener("keydown", pressKey);
  addEventListener("storage", yieldToOtherTab);
  addEventListener("online", () => sendAnswers(showNews));
  show();
  sendAnswers(showNews);
}

startPage();
