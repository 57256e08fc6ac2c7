// Puts Ace in the place of each text area for code, keeps a draft, runs without leaving the page, and colours sources that are
// shown. The text areas stay in the form and are what is sent. gavel.js has fill(), watch() and pageOf().
"use strict";

// The pages' policy allows no inline styles, so Ace's come from a file.
ace.config.set("useStrictCSP", true);

const MODES = { java: "java", py: "python", py3: "python", kt: "kotlin", js: "javascript", mjs: "javascript", go: "golang", rs: "rust" };
"c h cpp cc cxx c++ hpp hh hxx".split(" ").forEach(extension => MODES[extension] = "c_cpp");

function modeOf(name) {
  return "ace/mode/" + (MODES[name.split(".").pop().toLowerCase()] ?? "text");
}

function colour(source) {
  const tokenizer = new (ace.require(modeOf(source.dataset.file)).Mode)().getTokenizer();
  let state = "start";
  for (const line of source.children) {
    const read = tokenizer.getLineTokens(line.textContent.slice(0, -1), state);
    state = read.state;
    line.replaceChildren(...read.tokens.map(token => token.type === "text" ? token.value : Object.assign(
      document.createElement("span"), { className: token.type.replace(/^|\./g, " ace_"), textContent: token.value })), "\n");
  }
}

// For a result that came after the page.
function markSources(region) {
  for (const place of region.querySelectorAll(".place")) {
    const source = [...document.querySelectorAll(".source")].find(it => it.dataset.file === place.dataset.file);
    const line = source?.children[place.dataset.line - 1];
    if (line) Object.assign(line, { className: "failing", id: place.getAttribute("href").slice(1) });
  }
}

class Workbench {
  constructor(form, region) {
    Object.assign(this, { form, region, files: [], key: "draft " + form.dataset.draft });
    this.list = form.querySelector("#files");
    this.blank = this.list.firstElementChild.cloneNode(true);
    const sent = [...this.list.children].map(file => [file.querySelector("input").value, file.querySelector("textarea").value]);
    this.list.replaceChildren();
    ((form.dataset.given === "true" ? null : this.draft()) ?? sent).forEach(([name, text]) => this.add(name, text));

    form.querySelector("#tools").hidden = false;
    form.querySelector("#add").addEventListener("click", () => this.add("", "").name.focus());
    form.querySelector("#reset").addEventListener("click", () => this.reset());
    form.elements.language?.addEventListener("change", () => this.files.forEach(file => this.setMode(file)));
    form.elements.file.addEventListener("change", () => this.giveWayToFiles());
    form.addEventListener("submit", event => event.submitter?.id === "try" && this.run(event));
    region.addEventListener("filled", () => this.markLines());
    region.addEventListener("click", event => event.target.matches(".place") && this.goTo(event));
    this.giveWayToFiles();
  }

  add(name, text) {
    const part = this.list.appendChild(this.blank.cloneNode(true));
    const file = { name: part.querySelector("input"), area: part.querySelector("textarea"), marks: [] };
    file.name.value = name;
    Object.assign(file.area, { value: text, hidden: true });
    file.editor = ace.edit(part.appendChild(document.createElement("div")), {
      value: text, theme: { cssClass: "ace-gavel" }, minLines: this.files.length ? 6 : 16, maxLines: 32, wrap: true, useWorker: false,
      showPrintMargin: false, showFoldWidgets: false, displayIndentGuides: false, highlightActiveLine: false,
      highlightGutterLine: false, enableKeyboardAccessibility: true,
    });
    file.editor.textInput.getElement().setAttribute("aria-label", "Code");
    // Nothing folds, so the line numbers need no stop of the Tab key.
    file.editor.container.querySelector(".ace_gutter").tabIndex = -1;
    file.editor.commands.addCommand({
      name: "run", bindKey: { win: "Ctrl-Enter", mac: "Ctrl-Enter|Command-Enter" }, exec: () => this.form.querySelector("#try").click(),
    });
    // These would fetch parts of Ace that are not served. Without them, Ctrl+F is the browser's.
    ["find", "replace", "showSettingsMenu", "openCommandPallete", "goToNextError", "goToPreviousError", "gotoline"]
      .forEach(command => file.editor.commands.removeCommand(command));
    const changed = () => {
      file.area.value = file.editor.getValue();
      this.unmark(file);
      this.setMode(file);
      this.keep();
    };
    file.editor.on("change", changed);
    file.name.addEventListener("input", changed);
    this.files.push(file);
    this.setMode(file);
    return file;
  }

  // Only the colours hang on this guess. The server makes its own, and names the file.
  setMode(file) {
    const text = file.area.value;
    const guess = /^\s*#\s*include/m.test(text) ? "c" : /^\s*(def|from) |^import \w+$|(^|[ =(])(print|input)\(/m.test(text) ? "py" : "java";
    const chosen = this.form.elements.language?.selectedOptions[0].dataset.extension;
    const mode = modeOf(file.name.value.includes(".") ? file.name.value : chosen ?? guess);
    if (mode !== file.mode) file.editor.session.setMode(file.mode = mode);
  }

  draft() {
    try {
      return JSON.parse(localStorage.getItem(this.key));
    } catch {
      return null;
    }
  }

  keep() {
    const written = this.files.filter(file => file.area.value.trim()).map(file => [file.name.value, file.area.value]);
    try {
      written.length ? localStorage.setItem(this.key, JSON.stringify(written)) : localStorage.removeItem(this.key);
    } catch {
      // The browser keeps nothing, or no more.
    }
  }

  reset() {
    if (confirm("Throw your draft away, and start again?")) {
      this.files = [];
      this.keep();
      location.assign(this.form.getAttribute("action"));
    }
  }

  giveWayToFiles() {
    const chosen = this.form.elements.file.files.length > 0;
    this.list.hidden = this.form.querySelector("#tools").hidden = chosen;
    this.form.querySelector("#unchoose").hidden = !chosen;
    this.files.forEach(file => file.name.disabled = file.area.disabled = chosen);
    this.form.querySelector("#unchoose").onclick = () => {
      this.form.elements.file.value = "";
      this.form.elements.file.dispatchEvent(new Event("change"));
      this.files[0].editor.focus();
    };
  }

  async run(event) {
    event.preventDefault();
    const body = new FormData(this.form);
    body.set("alone", "true");
    this.say("notice", "Sending");
    try {
      const reply = await fetch(event.submitter.formAction, { method: "POST", body });
      const page = await pageOf(reply);
      const fresh = page.getElementById("run");
      if (!reply.ok || !fresh) return this.say("alert", page.querySelector("[role=alert]")?.textContent ?? "Sign in again, in another tab.");
      this.region.dataset.source = fresh.dataset.source;
      fill(this.region, fresh);
      this.region.scrollIntoView({ block: "nearest" });
      watch(this.region, 120);
    } catch {
      this.say("alert", "The server does not answer, or a file that you chose has changed since. Try again.");
    }
  }

  say(className, textContent) {
    delete this.region.dataset.source;
    this.region.replaceChildren(Object.assign(document.createElement("p"), { className, textContent }));
  }

  fileOf(place) {
    const written = this.files.filter(file => file.area.value.trim());
    const stem = place.dataset.file.replace(/\.\w+$/, "");
    return this.list.hidden ? null : written.find(file => [place.dataset.file, stem].includes(file.name.value.trim().split("/").pop()))
      ?? written.find(file => !file.name.value.trim() && (stem === "main" || file.area.value.includes(stem)));
  }

  unmark(file) {
    file.marks.splice(0).forEach(([row, marker]) => {
      file.editor.session.removeGutterDecoration(row, "failing");
      file.editor.session.removeMarker(marker);
    });
  }

  markLines() {
    this.files.forEach(file => this.unmark(file));
    for (const place of this.region.querySelectorAll(".place")) {
      const [file, row] = [this.fileOf(place), place.dataset.line - 1];
      file?.editor.session.addGutterDecoration(row, "failing");
      file?.marks.push([row, file.editor.session.addMarker(new ace.Range(row, 0, row, Infinity), "failing", "fullLine")]);
    }
    this.region.scrollIntoView({ block: "nearest" });
  }

  goTo(event) {
    event.preventDefault();
    const editor = this.fileOf(event.target)?.editor;
    editor?.gotoLine(Number(event.target.dataset.line), 0, false);
    editor?.container.scrollIntoView({ block: "nearest" });
    editor?.focus();
  }
}

document.querySelectorAll(".source").forEach(colour);
document.getElementById("progress")?.addEventListener("filled", event => markSources(event.target));
if (document.getElementById("work")) new Workbench(document.getElementById("work"), document.getElementById("run"));
