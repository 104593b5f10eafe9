// The results of the check, kept up to date through edits, and sorted into the groups of the list.

/** @import { Check, Checked, Diagnostic, Element, Entry, Finding, Fit, Identity, Verdict } from "./types.js" */

/** @typedef {{ title: string, colour: string, open: boolean, entries: Entry[] }} Group */

/** @type {Verdict[]} The worst first. */
export const VERDICTS = ["outside", "clash", "unchecked", "protrudes", "inside"];

const TITLES = {
  outside: "Outside their opening",
  clash: "Cutting into their host",
  unchecked: "Not checked",
  protrudes: "Protruding, which passes",
  inside: "Inside their opening",
};

/** @param {Identity} identity */
export const label = ({ name, type, id }) => name || `${type} #${id}`;

/** @param {Fit} fit */
const excess = (fit) =>
  ({ outside: fit.distance, clash: fit.depth, protrudes: fit.overhang, unchecked: null, inside: null })[fit.verdict];

export class Findings {
  /** @type {Fit[]} */
  fits = [];
  /** @type {Finding[]} */
  #findings = [];
  /** @type {Map<number, number[]>} */
  #parts = new Map();
  /** @type {Map<number, Fit>} The worst fit of each filling, part of a filling, and opening. */
  #byElement = new Map();

  /** @param {Checked} checked */
  set({ check, parts }) {
    this.#findings = check.findings;
    this.#parts = new Map(parts);
    this.#index(check.fillings);
  }

  /** @param {Check} check The check of a few hosts, whose verdicts replace the old ones. */
  amend(check) {
    const rechecked = new Set(check.fillings.map(fitKey));
    this.#index([...this.fits.filter((fit) => !rechecked.has(fitKey(fit))), ...check.fillings]);
  }

  /** @param {number} id A filling, a part of one, or an opening. */
  fitOf(id) {
    return this.#byElement.get(id);
  }

  /** @param {string} key */
  fitByKey(key) {
    return this.fits.find((fit) => fitKey(fit) === key);
  }

  /** @param {number} id */
  withParts(id) {
    return [id, ...(this.#parts.get(id) ?? [])];
  }

  /**
   * @param {Fit} fit
   * @returns {Entry}
   */
  entryOf(fit) {
    return {
      key: fitKey(fit),
      title: label(fit.filling),
      note: fit.reason ?? [fit.storey, fit.host && label(fit.host)].filter(Boolean).join(" · "),
      colour: fit.verdict,
      length: excess(fit),
      elements: [fit.filling.id, fit.opening.id, ...(fit.host ? [fit.host.id] : [])],
      witness: fit.passes === false ? fit.witness : null,
    };
  }

  /**
   * Failures first, then warnings, then what passes.
   * @param {Element[]} elements
   * @param {Diagnostic[]} diagnostics Those of the model as a whole.
   * @returns {Group[]}
   */
  groups(elements, diagnostics) {
    const [outside, clash, ...passing] = VERDICTS.map((verdict) => {
      const entries = this.fits.filter((fit) => fit.verdict === verdict).map((fit) => this.entryOf(fit));
      return { title: TITLES[verdict], colour: verdict, open: verdict === "outside" || verdict === "clash", entries };
    });
    /** @type {Map<string, Group>} */
    const byCode = new Map();
    for (const { code, severity, message, element, related, witness, length } of this.#findings) {
      const title = code[0].toUpperCase() + code.slice(1).replaceAll("-", " ");
      const group = byCode.get(code) ?? { title, colour: severity, open: severity === "error", entries: [] };
      const ids = [element, ...related].map(({ id }) => id);
      const entry = { key: `${code} ${ids}`, title: label(element), note: message, colour: severity };
      group.entries.push({ ...entry, length, elements: ids, witness });
      byCode.set(code, group);
    }
    const failed = elements.filter(({ status, role }) => status === "failed" && role !== "host").map(elementEntry);
    const ofFile = diagnostics.map(({ code, message, severity }, at) => {
      const entry = { key: `file ${at}`, title: code, note: message, colour: severity };
      return { ...entry, length: null, elements: [], witness: null };
    });
    return [
      outside,
      clash,
      ...byCode.values(),
      { title: "Shapes not shown in full", colour: "warning", open: false, entries: failed },
      { title: "About the file", colour: "warning", open: false, entries: ofFile },
      ...passing,
    ].filter((group) => group.entries.length > 0);
  }

  /** @param {Fit[]} fits */
  #index(fits) {
    const rank = (/** @type {Fit} */ fit) => VERDICTS.indexOf(fit.verdict);
    this.fits = [...fits].sort((a, b) => rank(a) - rank(b) || (excess(b) ?? 0) - (excess(a) ?? 0));
    this.#byElement.clear();
    for (const fit of this.fits) {
      for (const id of [fit.opening.id, ...this.withParts(fit.filling.id)]) {
        if (!this.#byElement.has(id)) this.#byElement.set(id, fit);
      }
    }
  }
}

/**
 * @param {Element} element
 * @returns {Entry}
 */
export function elementEntry(element) {
  const note = element.diagnostics.find(({ severity }) => severity === "error")?.message ?? "";
  const entry = { key: `element ${element.id}`, title: label(element), note, colour: "warning" };
  return { ...entry, length: null, elements: [element.id], witness: null };
}

/** @param {Fit} fit */
function fitKey(fit) {
  return `fit ${fit.filling.id} ${fit.opening.id}`;
}
