// The list beside the model, and the card over it. Text from the model only ever becomes text nodes.

/** @import { Element, Entry, Fit, Identity } from "./types.js" */
/** @import { Group } from "./findings.js" */
import { label, VERDICTS } from "./findings.js";

/** The entries that a group shows at first, and adds on request. */
const PAGE = 100;

/** @type {Map<string, boolean>} Whether each group was left open. */
const opened = new Map();

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {number | null} metres */
function length(metres) {
  if (metres === null) return "";
  // Adding zero turns -0 into 0.
  return `${(Math.round(metres * 1e4) / 10 + 0).toLocaleString("en")} mm`;
}

/** @param {number | null} cubicMetres */
const volume = (cubicMetres) => (cubicMetres === null ? "" : `${cubicMetres.toFixed(3)} m³`);

/**
 * @param {string} tag A tag name, and perhaps a class after a dot.
 * @param {string | (string | Node)[]} content
 * @param {string} [colour] A colour in style.css, for this node and those in it.
 */
function node(tag, content, colour) {
  const [name, className] = tag.split(".");
  const made = document.createElement(name);
  if (className) made.className = className;
  if (colour) made.style.setProperty("--colour", `var(--${colour})`);
  made.append(...[content].flat());
  return made;
}

/** @param {Fit[]} fits */
export function showVerdicts(fits) {
  const counts = VERDICTS.map((verdict) => ({ verdict, count: fits.filter((fit) => fit.verdict === verdict).length }));
  const present = counts.filter(({ count }) => count > 0).reverse();
  const legend = present.map(({ verdict, count }) => node("li.dot", `${count} ${verdict}`, verdict));
  byId("verdicts").replaceChildren(...legend);
  const shares = present.map(({ verdict, count }) => {
    const share = node("span", "", verdict);
    share.style.flexGrow = String(count);
    return share;
  });
  byId("bar").replaceChildren(...shares);
}

/**
 * @param {Group[]} groups
 * @param {(entry: Entry) => void} choose
 */
export function showGroups(groups, choose) {
  const sections = groups.map(({ title, colour, open, entries }) => {
    const section = node("details", [node("summary.dot", [title, node("small", String(entries.length))])], colour);
    section.toggleAttribute("open", opened.get(title) ?? open);
    section.addEventListener("toggle", () => opened.set(title, section.hasAttribute("open")));
    appendPage(section, entries, choose);
    return section;
  });
  byId("findings").replaceChildren(...sections);
}

/**
 * @param {HTMLElement} section
 * @param {Entry[]} entries
 * @param {(entry: Entry) => void} choose
 */
function appendPage(section, entries, choose) {
  for (const entry of entries.slice(0, PAGE)) {
    const content = [node("span", entry.title), node("b", length(entry.length)), node("small", entry.note)];
    const row = section.appendChild(node("button", content, entry.colour));
    row.dataset.key = entry.key;
    row.onclick = () => choose(entry);
  }
  if (entries.length <= PAGE) return;
  const more = section.appendChild(node("button", [node("small", `${entries.length - PAGE} more…`)]));
  more.onclick = () => {
    more.remove();
    appendPage(section, entries.slice(PAGE), choose);
  };
}

/** @param {string | undefined} key */
export function highlight(key) {
  for (const row of byId("findings").querySelectorAll("button")) {
    row.ariaCurrent = key !== undefined && row.dataset.key === key ? "true" : null;
  }
}

/**
 * @param {Fit} fit
 * @param {(() => void) | undefined} seat Makes the move that seats the filling, if one can be made.
 */
export function showFit(fit, seat) {
  const size = fit.opening_width === null ? "" : `${length(fit.opening_width)} × ${length(fit.opening_height)}`;
  const facts = {
    Storey: fit.storey,
    Host: fit.host && label(fit.host),
    Opening: size.replace(" mm ×", " ×"),
    "Depth into host": length(fit.depth),
    Overhang: length(fit.overhang),
    "From opening": length(fit.distance),
    Side: fit.side,
    "Gap left": fit.gaps && length(fit.gaps.left),
    "Gap right": fit.gaps && length(fit.gaps.right),
    "Gap at head": fit.gaps && length(fit.gaps.head),
    "Gap at sill": fit.gaps && length(fit.gaps.sill),
  };
  showCard(node("span.badge", fit.verdict, fit.verdict), label(fit.filling), fit.filling, fit.reason ?? "", facts);
  if (seat) byId("details").appendChild(node("button", "Seat it in its opening")).onclick = seat;
}

/**
 * @param {Entry} entry
 * @param {Element | undefined} element
 */
export function showEntry(entry, element) {
  const facts = element && {
    Shape: element.status,
    Openings: String(element.openings.length || ""),
    "Gross volume": element.openings.length > 0 ? volume(element.gross_volume) : "",
    Volume: volume(element.net_volume),
  };
  showCard("", entry.title, element, entry.note, facts ?? {});
}

/**
 * @param {Node | string} badge
 * @param {string} title
 * @param {Identity | undefined} identity
 * @param {string} note
 * @param {Record<string, string | null>} facts Those without a value are left out.
 */
function showCard(badge, title, identity, note, facts) {
  const rows = Object.entries(facts).flatMap(([name, value]) => (value ? [node("dt", name), node("dd", value)] : []));
  const ids = identity ? [`${identity.type} #${identity.id}`, node("br", ""), identity.global_id] : [];
  const heading = [badge, node("h2", title), node("small", ids)];
  byId("details").replaceChildren(...heading, note && node("p", note), node("dl", rows));
  byId("details").hidden = false;
}

/** @param {unknown} [error] Without one, the last is cleared. */
export function showError(error) {
  byId("error").textContent = error instanceof Error ? error.message : String(error ?? "");
  byId("error").hidden = error === undefined;
}
